import { runSmokeSuite } from './suite.js';

/** The modules that have been started. A family that fell back to JavaScript would still give right answers. */
const started = new Set<WebAssembly.Module>();

WebAssembly.Instance = class extends WebAssembly.Instance {
  constructor(module: WebAssembly.Module, imports?: WebAssembly.Imports) {
    super(module, imports);
    started.add(module);
  }
};

export default {
  fetch: (): Response => Response.json({ ...runSmokeSuite(), modulesStarted: started.size }),
};
