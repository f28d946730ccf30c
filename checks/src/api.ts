// Compares each package's public API with its committed report in api/. With --update, rewrites the reports.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packages, ROOT } from '../../scripts/workspace.js';
import { reportOn } from './api/report.js';
import { check, expectNone } from './support/check.js';
import { run, temporaryFolder } from './support/run.js';

const reports = join(ROOT, 'api');
const fresh = process.argv.includes('--update') ? reports : temporaryFolder('api');
mkdirSync(reports, { recursive: true });

for (const pkg of packages()) {
  await check(`api/${pkg.name}.md`, () => {
    const report = reportOn(pkg);
    const file = `${pkg.name}.md`;
    writeFileSync(join(fresh, file), report);
    expectNone(
      report
        .split('\n')
        .filter((line) => /\bany\b(?![:?(])/.test(line))
        .map((line) => `It has 'any': ${line}`),
    );
    try {
      run(ROOT, ['git', '--no-pager', 'diff', '--no-index', join(reports, file), join(fresh, file)]);
    } catch (error) {
      throw new Error(`${(error as Error).message}If this change is meant, run: npm run api:update`);
    }
  });
}
