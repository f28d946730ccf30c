// Rewrites bench/RESULTS.md, the chart, and the generated parts of the manual and the README, from the last results.
import { readFileSync, writeFileSync } from 'node:fs';
import type { Run } from './harness/results.js';
import { chartOf } from './report/chart.js';
import { summariesOf, summaryTable } from './report/kinds.js';
import { tablesOf } from './report/tables.js';

const inRoot = (path: string): URL => new URL(`../../${path}`, import.meta.url);

const run: Run = JSON.parse(readFileSync(inRoot('bench/results/latest.json'), 'utf8'));
const summaries = summariesOf(run);

const groups = [...new Set(summaries.map(({ group }) => group))];
const PARTS: Record<string, string> = {
  hardware: `${run.machine}.`,
  headlines: summaryTable(summaries.filter(({ isHeadline }) => isHeadline)),
  kinds: groups
    .map((name) => `### ${name}\n\n${summaryTable(summaries.filter(({ group }) => group === name))}`)
    .join('\n\n'),
  suites: Object.keys(run.suites)
    .sort()
    .map((suite) => `## ${suite}\n\n${tablesOf(run, suite)}`)
    .join('\n\n'),
};

for (const path of ['README.md', 'docs/performance.md', 'bench/RESULTS.md']) {
  const page = readFileSync(inRoot(path), 'utf8').replace(
    /(<!-- generated: (\w+) -->)[\s\S]*?(<!-- end -->)/g,
    (_, start: string, name: string, end: string) => `${start}\n\n${PARTS[name]}\n\n${end}`,
  );
  writeFileSync(inRoot(path), page);
  console.log(`Wrote ${path}`);
}
writeFileSync(inRoot('docs/images/performance.svg'), chartOf(summaries));
