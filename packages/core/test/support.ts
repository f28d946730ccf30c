import { registerAdapter, tensor } from '@normkit/core';
import fc from 'fast-check';

export const range = (length: number): number[] => Array.from({ length }, (_, i) => i);

/** Repeatable numbers in (-1, 1), which `fixtures/generate.py` makes too. */
export function randomNumbers(length: number, seed: number): Float64Array {
  let state = 48271 * seed + 11;
  return new Float64Array(length).map(() => {
    state = (state * 48271) % 2147483647;
    return state / 1073741823.5 - 1;
  });
}

/** Zero, or a double of either sign whose magnitude is within 2^±`span`. */
export const doubles = (span: number) =>
  fc
    .tuple(fc.integer({ min: -(2 ** 30), max: 2 ** 30 }), fc.integer({ min: 30 - span, max: span }))
    .map(([digits, exponent]) => digits * 2 ** (exponent - 30));

/** A container that shows the core the view it holds, for the layouts that no built-in value has. */
export class Viewed {
  constructor(readonly view: unknown) {}
}
registerAdapter({ name: 'Viewed', is: (value) => value instanceof Viewed, view: ({ view }) => view });

/** Compressed columns, with each column's rows listed backwards. */
export function sparseOf(rows: number[][]) {
  const [values, rowIndices, columnStarts] = [[], [], [0]];
  for (const j of rows[0].keys()) {
    for (const i of range(rows.length).reverse()) {
      if (rows[i][j] === 0) continue;
      values.push(rows[i][j]);
      rowIndices.push(i);
    }
    columnStarts.push(values.length);
  }
  return new Viewed({ layout: 'sparse', shape: [rows.length, rows[0].length], values, rowIndices, columnStarts });
}

const shapeOf = (rows) => [rows.length, rows[0].length];
const byColumns = (rows) => rows[0].flatMap((_, j) => rows.map((row) => row[j]));

/** Ways to hold one matrix, covering the four layouts. */
export const LAYOUTS = {
  nested: (rows) => rows.map((row) => [...row]),
  'typed rows': (rows) => rows.map((row) => Float64Array.from(row)),
  'row-major': (rows) => tensor(Float64Array.from(rows.flat()), shapeOf(rows)),
  'column-major': (rows) => tensor(Float64Array.from(byColumns(rows)), shapeOf(rows), { strides: [1, rows.length] }),
  reversed: (rows) =>
    tensor([NaN, ...rows.flat().reverse()], shapeOf(rows), {
      strides: [-rows[0].length, -1],
      offset: rows.flat().length,
    }),
  sparse: sparseOf,
  getter: (rows) => new Viewed({ layout: 'getter', shape: shapeOf(rows), get: ([i, j]) => rows[i][j] }),
};
