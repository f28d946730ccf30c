import { runSmokeSuite } from './suite.js';

/** Asked from the page's own script, since code that a test driver injects is exempt from the page's policy. */
function allowsEval(): boolean {
  try {
    return new Function('return true')();
  } catch {
    return false;
  }
}

document.body.textContent = JSON.stringify({ ...runSmokeSuite(), allowsEval: allowsEval() });
