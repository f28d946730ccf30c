// Runs the tests that are declared 'on native', under other conditions than `npm test` gives them.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { InstructionSet, NativeStatus } from '../src/status.js';
import { PACKAGE } from './compile.js';

const ROOT = join(PACKAGE, '../..');

const VITEST = join(dirname(createRequire(import.meta.url).resolve('vitest/package.json')), 'vitest.mjs');

/** Ends the script for want of the addon or a compiler, as a failure if the addon is required. */
export function skip(what: string, reason: string): never {
  const required = process.env.NORMKIT_REQUIRE_NATIVE === '1';
  console.warn(`${required ? 'NORMKIT_REQUIRE_NATIVE is set, but cannot run' : 'Skipped'} ${what}: ${reason}`);
  process.exit(required ? 1 : 0);
}

/** The instruction sets that this CPU runs, widest first. */
export async function instructionSets(): Promise<readonly InstructionSet[]> {
  const { status }: { status: NativeStatus } = await import(pathToFileURL(join(PACKAGE, 'dist/index.js')).href);
  return status.loaded ? status.instructionSets : skip('the native tests', status.reason);
}

function testFiles(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return ['node_modules', 'dist'].includes(entry.name) ? [] : testFiles(path);
    return entry.name.endsWith('.test.ts') ? [path] : [];
  });
}

/** Every test file of the workspace that has tests on the native backend. */
export function numericalSuite(): string[] {
  const files = ['packages', 'examples', 'tests'].flatMap((folder) => testFiles(join(ROOT, folder)));
  return files.filter((file) => /\bonEachBackend\b|\bonNative\b/.test(readFileSync(file, 'utf8')));
}

/** The environment in which every Node process first runs `code`. */
export function preloading(code: string): Record<string, string> {
  return { NODE_OPTIONS: `--import=data:text/javascript;base64,${Buffer.from(code).toString('base64')}` };
}

/** The environment in which `binary` is loaded in place of the addon in dist/. */
export function loadingInstead(binary: string): Record<string, string> {
  return preloading(`
    const { dlopen } = process;
    process.dlopen = (module, path, ...rest) =>
      dlopen(module, path.endsWith('normkit.node') ? ${JSON.stringify(binary)} : path, ...rest);`);
}

/** Runs Vitest with `words` on one instruction set, with `environment` added. A failure fails this process. */
export function runTests(set: InstructionSet, words: readonly string[], environment = {}): void {
  console.log(`\n== ${set} ==`);
  const env = { ...process.env, ...environment, NORMKIT_INSTRUCTION_SET: set, NORMKIT_REQUIRE_NATIVE: '1' };
  const command = [VITEST, 'run', '--testNamePattern', 'on native', ...words];
  if (spawnSync(process.execPath, command, { cwd: ROOT, env, stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}
