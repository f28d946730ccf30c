// Compiles each family in assembly/ (or those named as arguments) and embeds it as a module under src/generated/.
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { embed } from '../src/wasm.js';
import { writeTermDispatch } from './term-dispatch.js';

const ASC = fileURLToPath(new URL('../node_modules/assemblyscript/bin/asc.js', import.meta.url));
const FLAGS = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--noAssert', '--use', 'abort='];
const FAMILY_FLAGS: Record<string, string[]> = {
  // Every bundle holds the reductions, whose loops inline by hand all that they need.
  reductions: ['--shrinkLevel', '1'],
  matrix: ['--importMemory'],
  trees: ['--importMemory'],
  batch: ['--importMemory'],
  codes: ['--importMemory'],
};

async function compile(family: string): Promise<void> {
  const binary = `src/generated/${family}.wasm`;
  const words = [ASC, `assembly/${family}/index.ts`, '--outFile', binary, ...FLAGS, ...(FAMILY_FLAGS[family] ?? [])];
  // In a process of its own, because tsx would spend twenty seconds transforming the compiler.
  process.stderr.write((await promisify(execFile)(process.execPath, words)).stderr);
  const text = JSON.stringify(embed(readFileSync(binary)));
  writeFileSync(`src/generated/${family}.ts`, `export const wasmText: string = ${text};\n`);
}

const named = process.argv.slice(2);
mkdirSync('src/generated', { recursive: true });
writeTermDispatch();
const families = readdirSync('assembly').filter((name) => existsSync(`assembly/${name}/index.ts`));
await Promise.all((named.length > 0 ? named : families).map(compile));
