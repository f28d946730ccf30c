// Runs one suite on one backend and sends its results to main.ts. Arguments: suite, backend, filter.
import { type BackendName, backend } from '@normkit/core';
import { Bench, type Suite } from './harness/bench.js';
import { useMixedTypes } from './harness/mixed-use.js';

const NATIVE: string = '@normkit/native';

const [name, wanted, filter = ''] = process.argv.slice(2) as [string, BackendName, string?];
const suite: Suite = await import(`./suites/${name}.js`);
if (suite.backends?.includes(wanted) ?? true) {
  if (wanted === 'native') await import(NATIVE);
  if (backend() === wanted) {
    console.log(`\n== ${name}, ${wanted} ==`);
    if (!suite.startsFresh) useMixedTypes();
    const bench = new Bench(wanted, filter);
    await suite.run(bench);
    process.send?.(bench.results);
  } else {
    console.log(`\n== ${name}, ${wanted}: skipped, as that backend cannot run here ==`);
  }
}
