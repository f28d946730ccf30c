// Usage: npm run bench -- [suite...] [--backend wasm|native|js] [--work "part of a title"]
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { describeMachine } from './harness/machine.js';
import type { Result, Run } from './harness/results.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { backend: { type: 'string', multiple: true }, work: { type: 'string', default: '' } },
});
const allSuites = readdirSync(new URL('suites', import.meta.url)).map((file) => file.replace(/\.js$/, ''));
// The grid is for finding cliffs, and too long for a report.
const usualSuites = allSuites.filter((name) => name !== 'grid');
const unknown = positionals.find((name) => !allSuites.includes(name));
if (unknown) throw new Error(`There is no suite '${unknown}'. The suites are: ${allSuites.join(', ')}.`);

const run: Run = { machine: await describeMachine(), suites: {} };
const failed = new Set<string>();
// A process per suite and backend, so that neither heap nor JIT state carries over.
for (const suite of positionals.length > 0 ? positionals : usualSuites) {
  run.suites[suite] = [];
  for (const backend of values.backend ?? ['wasm', 'native']) {
    const child = fork(new URL('run-suite.js', import.meta.url), [suite, backend, values.work], {
      // A cell of the grid is over before a compiler on another thread would be done.
      execArgv: ['--expose-gc', ...(suite === 'grid' ? ['--no-concurrent-recompilation'] : [])],
    });
    child.on('message', (message) => run.suites[suite].push(...(message as Result[])));
    const [code] = await once(child, 'close');
    if (code !== 0) failed.add(suite);
  }
}

for (const suite of failed) {
  console.error(`The suite '${suite}' failed.`);
  delete run.suites[suite];
  process.exitCode = 1;
}

// Only whole suites are kept for the report. Each replaces its last results from the same machine.
if (!values.work && !values.backend) {
  const file = new URL('../results/latest.json', import.meta.url);
  const last: Run | undefined = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
  const suites = { ...(last?.machine === run.machine && last.suites), ...run.suites };
  mkdirSync(new URL('.', file), { recursive: true });
  writeFileSync(file, `${JSON.stringify({ ...run, suites }, null, 2)}\n`);
  console.log('\nWrote bench/results/latest.json');
}
