// Compares each package's public API with its committed report in api/. With --update, rewrites the reports.
// Either way it fails if a name in api/released/ is gone.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { packages, ROOT } from '../../scripts/workspace.js';
import { lostNames } from './api/names.js';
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

for (const file of readdirSync(join(reports, 'released'))) {
  await check(`every name of api/released/${file} is kept`, () => {
    const isBuilt = existsSync(join(ROOT, 'packages', basename(file, '.md')));
    const current = isBuilt ? readFileSync(join(fresh, file), 'utf8') : '';
    const lost = lostNames(readFileSync(join(reports, 'released', file), 'utf8'), current);
    expectNone(lost.map((name) => `Released, and now gone: ${name}`));
  });
}
