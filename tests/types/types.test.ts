import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, it } from 'vitest';

const OPTIONS = {
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2023.d.ts'],
  module: ts.ModuleKind.NodeNext,
  types: [],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
};

// The hosts' declarations are large, so each is parsed once for all programs.
const host = ts.createCompilerHost(OPTIONS);
const parsed = new Map();
const { getSourceFile } = host;
host.getSourceFile = (file, ...rest) => parsed.get(file) ?? parsed.set(file, getSourceFile(file, ...rest)).get(file);

/** Compiles one program on its own, since importing an adapter changes the types of a whole program. */
function errorsOf(name) {
  const file = fileURLToPath(new URL(`programs/${name}.ts`, import.meta.url));
  const program = ts.createProgram([file], OPTIONS, host);
  return ts.getPreEmitDiagnostics(program).map((diagnostic) => ts.formatDiagnostic(diagnostic, host));
}

it.each(['core', 'no-adapter', 'results', 'everyday', 'one-adapter', 'all-adapters', 'model-hosts'])(
  '%s has just the errors that it expects',
  (name) => {
    expect(errorsOf(name)).toEqual([]);
  },
);

it('notices a wrong type, an `any`, and an error that fails to come', () => {
  expect(errorsOf('must-fail').map((error) => /TS\d+/.exec(error)[0])).toEqual(['TS2554', 'TS2554', 'TS2578']);
});
