// What one core of this machine can read and compute, with the vectors that each backend has.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Bench } from '../harness/bench.js';
import { bandwidthTitle, peakTitle, WORKING_SETS } from '../harness/machine.js';

const SOURCE = fileURLToPath(new URL('../../cpp/machine.cpp', import.meta.url));

/** In the order that the program prints them. */
const FIGURES = [
  ...['float32', 'float64'].map((type) => ({ work: peakTitle(type), unit: 'GFLOP/s' })),
  ...WORKING_SETS.map(({ bytes }) => ({ work: bandwidthTitle(bytes), unit: 'GB/s' })),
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
  const width = bench.backend === 'native' ? 'full' : '128';
  if (!FIGURES.some(({ work }) => bench.wants(work))) return;
  const folder = mkdtempSync(join(tmpdir(), 'normkit-machine-'));
  try {
    const program = join(folder, 'machine');
    if (!compile(program)) return console.log('Skipped, as there is no C++ compiler.');
    const output = execFileSync(program, [width, ...WORKING_SETS.map(({ bytes }) => String(bytes))], {
      encoding: 'utf8',
    });
    const values = output.trim().split('\n').map(Number);
    for (const [i, figure] of FIGURES.entries())
      if (bench.wants(figure.work)) bench.figure({ ...figure, value: values[i] });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
