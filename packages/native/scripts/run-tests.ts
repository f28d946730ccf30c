// Runs test files on the native backend, once per instruction set that this CPU has.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { NativeStatus } from '../src/status.js';
import { PACKAGE } from './compile.js';

/** The folder of the workspace. */
export const ROOT: string = join(PACKAGE, '../..');

const VITEST = join(dirname(createRequire(import.meta.url).resolve('vitest/package.json')), 'vitest.mjs');

/** Ends the script for want of the addon or a compiler, as a failure if the addon is required. */
export function skip(what: string, reason: string): never {
  const required = process.env.NORMKIT_REQUIRE_NATIVE === '1';
  console.warn(`${required ? 'NORMKIT_REQUIRE_NATIVE is set, but cannot run' : 'Skipped'} ${what}: ${reason}`);
  process.exit(required ? 1 : 0);
}

/** Runs the tests declared 'on native' in `files`, with `environment` added. A failure fails this process. */
export async function runOnEachInstructionSet(files: readonly string[], environment = {}): Promise<void> {
  const { status }: { status: NativeStatus } = await import(pathToFileURL(join(PACKAGE, 'dist/index.js')).href);
  if (!status.loaded) skip('the native tests', status.reason);
  for (const name of status.instructionSets) {
    console.log(`\n== ${name} ==`);
    const env = { ...process.env, ...environment, NORMKIT_INSTRUCTION_SET: name, NORMKIT_REQUIRE_NATIVE: '1' };
    const words = [VITEST, 'run', '--testNamePattern', 'on native', ...files];
    if (spawnSync(process.execPath, words, { cwd: ROOT, env, stdio: 'inherit' }).status !== 0) process.exitCode = 1;
  }
}
