import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'rolldown';
import ts from 'typescript';
import { run, temporaryFolder } from '../support/run.js';
import { instrument } from './instrument.js';

const TIME_LIMIT = 120_000;

// Built beforehand, so that programs run in plain Node, with no loader to smooth over a packaging fault.
const folder = temporaryFolder('programs');
const claims = join(folder, 'claims.mjs');
await build({
  input: fileURLToPath(new URL('claims.ts', import.meta.url)),
  platform: 'node',
  output: { file: claims },
});

/** Runs the TypeScript `file` in an empty folder, as CommonJS if it is a .cts, and asserts its `// =>` claims. */
export function execute(file: string): void {
  const module = file.endsWith('.cts') ? ts.ModuleKind.CommonJS : ts.ModuleKind.ESNext;
  const { outputText, diagnostics = [] } = ts.transpileModule(instrument(readFileSync(file, 'utf8')), {
    compilerOptions: { module, target: ts.ScriptTarget.ES2022 },
    reportDiagnostics: true,
  });
  if (diagnostics.length > 0) throw new Error("What follows '// =>' must be a literal and nothing else.");
  const program = file.replace(/ts$/, 'js');
  writeFileSync(program, outputText);
  run(
    mkdtempSync(join(folder, 'run-')),
    [process.execPath, '--import', pathToFileURL(claims).href, program],
    TIME_LIMIT,
  );
}
