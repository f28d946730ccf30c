// Rewrites the generated parts of docs/performance.md, and its chart, from the last full run.
import { readFileSync, writeFileSync } from 'node:fs';
import type { Run } from './harness/results.js';
import { chartOf } from './report/chart.js';
import { tablesOf } from './report/tables.js';

const PAGE = new URL('../../docs/performance.md', import.meta.url);
const CHART = new URL('../../docs/images/performance.svg', import.meta.url);

const run: Run = JSON.parse(readFileSync(new URL('../results/latest.json', import.meta.url), 'utf8'));

function generated(name: string): string {
  if (name === 'hardware') return `${run.machine}.`;
  if (!run.suites[name])
    throw new Error(`The last run lacks the suite '${name}'. Run npm run bench without arguments.`);
  return tablesOf(run, name);
}

const page = readFileSync(PAGE, 'utf8').replace(
  /(<!-- generated: (\w+) -->)[\s\S]*?(<!-- end -->)/g,
  (_, start: string, name: string, end: string) => `${start}\n\n${generated(name)}\n\n${end}`,
);
writeFileSync(PAGE, page);
writeFileSync(CHART, chartOf(run, ['norms', 'overheads', 'axes', 'singular', 'pairs', 'batch']));
console.log('Wrote docs/performance.md and docs/images/performance.svg');
