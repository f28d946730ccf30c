// Runs the installed tarball's binaries through Node on each system that Linux x64 can stand in for, and compares their
// results with the JavaScript backend's. Arguments, if any, name the hosts.
import assert from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { deserialize } from 'node:v8';
import { setBackend } from '@normkit/core';
import { build } from 'rolldown';
import { HOSTS } from '../../packages/native/scripts/hosts.js';
import type { HostReport } from './platforms/on-host.js';
import { type Result, work } from './platforms/work.js';
import { check, expectNone } from './support/check.js';
import { projectWith, tarballOf } from './support/project.js';
import { run } from './support/run.js';

function differences({ title, values, tolerance }: Result, { values: actual }: Result): string[] {
  if (actual.length !== values.length) return [`${title}: ${actual.length} values, not ${values.length}`];
  const isClose = (a: number, b: number): boolean =>
    Number.isFinite(b) ? Math.abs(a - b) <= tolerance * Math.max(1, Math.abs(b)) : Object.is(a, b);
  const at = values.findIndex((value, i) => !isClose(actual[i], value));
  return at < 0 ? [] : [`${title}: value ${at} is ${actual[at]}, not ${values[at]}`];
}

const project = projectWith('platforms', ['kernels', 'core', 'distances', 'native'].map(tarballOf));
await build({
  input: fileURLToPath(new URL('platforms/on-host.ts', import.meta.url)),
  external: /^[^./]/,
  output: { file: join(project, 'on-host.js') },
});
setBackend('js');
const expected = work();

const named = process.argv.slice(2);
for (const name of named.length > 0 ? named : Object.keys(HOSTS)) {
  await check(name, () => {
    const { target, instructionSet, node } = HOSTS[name];
    const file = join(project, 'report.bin');
    rmSync(file, { force: true });
    run(project, [...node(), 'on-host.js']);
    const { status, results, unused, ...report }: HostReport = deserialize(readFileSync(file));
    if (!status.loaded) assert.fail(status.reason);
    assert.equal(report.target, target);
    if (instructionSet) assert.equal(status.instructionSet, instructionSet);
    expectNone(expected.flatMap((result, at) => differences(result, results[at])));
    expectNone(unused.map((each) => `No call in platforms/work.ts reaches the family ${each}.`));
    return `${results.length} results on ${status.instructionSet}`;
  });
}
