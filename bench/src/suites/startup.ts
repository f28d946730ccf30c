// What normkit costs before its first call: bytes in a bundle, and time to import.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { BackendName } from '@normkit/core';
import type { Bench } from '../harness/bench.js';
import { ADAPTERS, BUDGETS, bundle, NORM_ALONE } from '../startup/bundles.js';

const FOLDER = fileURLToPath(new URL('../..', import.meta.url));
const PROCESSES = 31;

/** Nothing here depends on the backend. */
export const backends: readonly BackendName[] = ['wasm'];

/** The median milliseconds that `timed` takes in a new process, after `before`. */
function coldTime(timed: string, before = ''): number {
  const program = `${before}; const start = performance.now(); ${timed}; console.log(performance.now() - start);`;
  // A real file, because under `node -e` the first import also pays for starting Node's module loader.
  const folder = mkdtempSync(join(tmpdir(), 'normkit-startup-'));
  try {
    symlinkSync(join(FOLDER, 'node_modules'), join(folder, 'node_modules'), 'junction');
    writeFileSync(join(folder, 'main.mjs'), program);
    const once = (): number => Number(execFileSync(process.execPath, ['main.mjs'], { cwd: folder, encoding: 'utf8' }));
    return Array.from({ length: PROCESSES }, once).sort((a, b) => a - b)[PROCESSES >> 1];
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Reports bundle sizes and cold-start times. */
export async function run(bench: Bench): Promise<void> {
  const report = async (work: string, unit: string, measure: () => Promise<number> | number, atMost?: number) => {
    if (bench.wants(work)) bench.figure({ work, unit, value: await measure(), atMost });
  };
  const sizeOf = async (program: string): Promise<number> => (await bundle(FOLDER, program)).size;
  const alone = await sizeOf(NORM_ALONE);
  await report('Bundle of norm alone, gzipped', 'kB', () => alone, BUDGETS.norm);
  for (const adapter of ADAPTERS) {
    const added = async (): Promise<number> => (await sizeOf(`${NORM_ALONE} import '${adapter}';`)) - alone;
    await report(`Bundle growth from ${adapter}, gzipped`, 'kB', added, BUDGETS.adapter);
  }
  await report('Bundle of the whole core, gzipped', 'kB', () => sizeOf("export * from '@normkit/core';"));
  await report('Importing the core', 'ms', () => coldTime("await import('@normkit/core')"), 25);
  await report('First norm of 1,000 elements, which compiles the WebAssembly', 'ms', () =>
    coldTime('norm(x)', "import { norm } from '@normkit/core'; const x = new Float64Array(1000).fill(1)"),
  );
}
