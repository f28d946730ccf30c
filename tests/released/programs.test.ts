// Strict programs written against the release go on compiling, with the same result types, and running.
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { gives } from './programs/gives.js';

const folder = fileURLToPath(new URL('programs/', import.meta.url));
const programs = readdirSync(folder).filter((name) => name !== 'gives.ts');

const OPTIONS = {
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2023.d.ts'],
  module: ts.ModuleKind.NodeNext,
  types: ['node'],
  strict: true,
  exactOptionalPropertyTypes: true,
  skipLibCheck: true,
  noEmit: true,
};

// Adapters change the types of a whole program, so those that have any are compiled apart.
const adapting = ['adapters.ts', 'extending.ts'];
test.each([[programs.filter((name) => !adapting.includes(name))], [adapting]])('%s compile', (names) => {
  const host = ts.createCompilerHost(OPTIONS);
  const program = ts.createProgram(
    names.map((name) => folder + name),
    OPTIONS,
    host,
  );
  expect(ts.getPreEmitDiagnostics(program).map((diagnostic) => ts.formatDiagnostic(diagnostic, host))).toEqual([]);
});

test.each(programs)('%s runs', (name) => {
  expect(() => execFileSync(process.execPath, ['--import=tsx', name], { cwd: folder, stdio: 'pipe' })).not.toThrow();
});

test.each([
  [5, 5.001],
  [NaN, 1],
  [[1, 2], [1]],
  [{ data: [1] }, { data: [2] }],
  ['5', 5],
])('%j does not pass for %j', (actual, expected) => {
  expect(() => gives()(actual, expected)).toThrow();
});
