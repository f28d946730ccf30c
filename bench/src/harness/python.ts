import { spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import type { Contestant } from './contestant.js';

type Input = Float64Array | Float32Array | Int32Array | Uint8Array | Int8Array;

/** A NumPy or SciPy expression to time. `np` and each input are in scope. */
export interface PythonCall {
  readonly inputs: Record<string, { readonly data: Input; readonly shape: readonly number[] }>;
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

/** The system's Python, and then the one that `NORMKIT_BENCH_PYTHON` names, for the peers that the first lacks. */
const PYTHONS: readonly string[] = ['python3', process.env.NORMKIT_BENCH_PYTHON ?? []].flat();

/** Starts a Python process that times the call on request; undefined where Python or a module it needs is missing. */
export async function pythonContestant(call: PythonCall): Promise<Contestant | undefined> {
  for (const program of PYTHONS) {
    const contestant = await start(program, call);
    if (contestant) return contestant;
  }
  return undefined;
}

async function start(program: string, call: PythonCall): Promise<Contestant | undefined> {
  const folder = mkdtempSync(join(tmpdir(), 'normkit-bench-'));
  try {
    const inputs = Object.entries(call.inputs).map(([name, { data, shape }]) => {
      const path = join(folder, name);
      writeFileSync(path, data);
      return [name, { path, shape, dtype: data[Symbol.toStringTag].replace('Array', '').toLowerCase() }];
    });
    const answerPath = join(folder, 'answer.bin');
    const python = spawn(program, [SCRIPT], { env: pythonEnvironment() });
    let complaints = '';
    const ended = new Promise((resolve) => python.on('close', resolve));
    for (const source of [python, python.stdin]) source.on('error', (error: Error) => (complaints += error.message));
    python.stderr.on('data', (text) => (complaints += text));
    const lines = createInterface(python.stdout)[Symbol.asyncIterator]();
    const ask = async (request: unknown): Promise<string | undefined> => {
      python.stdin.write(`${JSON.stringify(request)}\n`);
      return (await Promise.race([lines.next(), ended.then(() => undefined)]))?.value;
    };
    if ((await ask({ setup: '', ...call, inputs: Object.fromEntries(inputs), answerPath })) !== 'ready') {
      await ended;
      if (/ENOENT|ModuleNotFoundError/.test(complaints)) return undefined;
      throw new Error(`Python failed on ${call.expression}:\n${complaints}`);
    }
    const answer = new Float64Array(new Uint8Array(readFileSync(answerPath)).buffer);
    return {
      time: async (seconds) => Number(await ask(seconds)),
      answer: async () => answer,
      stop: () => python.stdin.end(),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
