import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Floats } from '@normkit/core';

/** A NumPy or SciPy expression to time. `np` and each input are in scope. */
export interface PythonCall {
  readonly inputs: Record<string, { readonly data: Floats; readonly shape: readonly number[] }>;
  /** Statements run once beforehand, such as imports. */
  readonly setup?: string;
  readonly expression: string;
}

const SCRIPT = fileURLToPath(new URL('../../python/time_peer.py', import.meta.url));

/** One thread, and OpenBLAS free to pick its best kernel for this CPU. */
function pythonEnvironment(): NodeJS.ProcessEnv {
  const { OPENBLAS_CORETYPE: _core, OPENBLAS_L2_SIZE: _cache, ...rest } = process.env;
  return { ...rest, OPENBLAS_NUM_THREADS: '1', OMP_NUM_THREADS: '1', MKL_NUM_THREADS: '1' };
}

/** The time and the flattened answer of a call; undefined where Python or a module it needs is missing. */
export function timePython(call: PythonCall): { nanoseconds: number; answer: Float64Array } | undefined {
  const folder = mkdtempSync(join(tmpdir(), 'normkit-bench-'));
  try {
    const inputs = Object.entries(call.inputs).map(([name, { data, shape }]) => {
      const path = join(folder, name);
      writeFileSync(path, data);
      return [name, { path, shape, dtype: data instanceof Float32Array ? 'float32' : 'float64' }];
    });
    const answerPath = join(folder, 'answer.bin');
    const input = JSON.stringify({ setup: '', ...call, inputs: Object.fromEntries(inputs), answerPath });
    const { error, status, stdout, stderr } = spawnSync('python3', [SCRIPT], {
      input,
      env: pythonEnvironment(),
      encoding: 'utf8',
    });
    if (error || stderr.includes('ModuleNotFoundError')) return undefined;
    if (status !== 0) throw new Error(`Python failed on ${call.expression}:\n${stderr}`);
    return { nanoseconds: Number(stdout), answer: new Float64Array(new Uint8Array(readFileSync(answerPath)).buffer) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
