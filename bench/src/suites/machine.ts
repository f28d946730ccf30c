// What one core of this machine can read and compute, with the vectors that each backend has.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Bench } from '../harness/bench.js';

const SOURCE = fileURLToPath(new URL('../../cpp/machine.cpp', import.meta.url));

const WORKING_SETS = { 'first-level cache': 16384, '8 MB': 8e6, '30 MB': 30e6, '150 MB': 150e6 };

/** In the order that the program prints them. */
const FIGURES = [
  ...['float32', 'float64'].map((type) => ({ title: `Arithmetic peak, ${type}`, unit: 'GFLOP/s' })),
  ...Object.keys(WORKING_SETS).map((name) => ({ title: `Read bandwidth, ${name}`, unit: 'GB/s' })),
];

/** Compiles the program for this very CPU; false where there is no compiler. */
function compile(program: string): boolean {
  const [compiler, ...words] = (process.env.CXX || 'c++').trim().split(/\s+/);
  if (spawnSync(compiler, [...words, '--version']).status !== 0) return false;
  const cpu = process.arch === 'x64' ? '-march=native' : '-mcpu=native';
  execFileSync(compiler, [...words, '-std=c++17', '-O2', '-ffp-contract=fast', cpu, SOURCE, '-o', program]);
  return true;
}

/** Reports the limits of full-width vectors with FMA for the native backend, and of 128 bits without for the others. */
export async function run(bench: Bench): Promise<void> {
  const [width, vectors] = bench.backend === 'native' ? ['full', 'full width with FMA'] : ['128', '128-bit, no FMA'];
  const figures = FIGURES.map(({ title, unit }) => ({ work: `${title} (${vectors})`, unit }));
  if (!figures.some(({ work }) => bench.wants(work))) return;
  const folder = mkdtempSync(join(tmpdir(), 'normkit-machine-'));
  try {
    const program = join(folder, 'machine');
    if (!compile(program)) return console.log('Skipped, as there is no C++ compiler.');
    const output = execFileSync(program, [width, ...Object.values(WORKING_SETS).map(String)], { encoding: 'utf8' });
    const values = output.trim().split('\n').map(Number);
    for (const [i, figure] of figures.entries())
      if (bench.wants(figure.work)) bench.figure({ ...figure, value: values[i] });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
