// Looks for cliffs: every descriptor in every container and call, small and large, against the obvious loop.
// A title reads "call, descriptor, container, size", and --work takes parts of it joined by "&", each with "|" for or.
import * as tf from '@tensorflow/tfjs-core';
import { allCells, type Cell } from '../grid/cells.js';
import { race } from '../grid/timing.js';
import type { Bench } from '../harness/bench.js';
import { showTime } from '../harness/results.js';

const TARGETS = { large: 0.7, small: 0.3 };
const MILLISECONDS = 1.2;
// A cell that seems to miss may only have been waiting for the compiler.
const SECOND_CHANCE_MILLISECONDS = 3;

interface Timed extends Cell {
  readonly ours: number;
  readonly loop: number;
}

const ratioOf = ({ ours, loop }: Timed): number => loop / ours;
const misses = (cell: Timed): boolean => ratioOf(cell) < TARGETS[cell.size];

function time(cell: Cell): Timed {
  let timed: Timed | undefined;
  // tfjs keeps every result until it is told otherwise.
  tf.tidy(() => {
    const runs = cell.prepare();
    for (const milliseconds of [MILLISECONDS, SECOND_CHANCE_MILLISECONDS]) {
      const [ours, loop] = race(runs, milliseconds);
      timed = { ...cell, ours, loop };
      if (!misses(timed)) break;
    }
  });
  return timed as Timed;
}

/** Prints every cell, the slowest first, and reports how many miss their target. */
export async function run(bench: Bench): Promise<void> {
  await tf.setBackend('cpu');
  const wanted = bench.filter.split('&').map((part) => part.trim().split('|'));
  const cells = allCells()
    .filter(({ title }) => wanted.every((choices) => choices.some((choice) => title.includes(choice))))
    .map(time)
    .sort((a, b) => ratioOf(a) - ratioOf(b));
  for (const cell of cells) {
    const times = `${showTime(cell.ours).padStart(9)}, the loop ${showTime(cell.loop).padStart(9)}`;
    console.log(
      `${ratioOf(cell).toFixed(3).padStart(8)}×  ${cell.title.padEnd(66)}${times}${misses(cell) ? '  MISSED' : ''}`,
    );
  }
  for (const [size, target] of Object.entries(TARGETS)) {
    const own = cells.filter((cell) => cell.size === size);
    const work = `Of ${own.length} ${size} cells, under ${target}× the loop`;
    if (own.length > 0) bench.figure({ work, value: own.filter(misses).length, unit: 'cells', atMost: 0 });
  }
}
