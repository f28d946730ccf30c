import { expect } from 'vitest';

const list = (length: number, entry) => Array.from({ length }, (_, i) => entry(i));
const integers = (length: number, seed: number) => list(length, (i) => ((i * i + seed * (i + 3)) % 7) - 3);
const dot = (x, y) => x.reduce((sum, value, i) => sum + value * y[i], 0);
const transposedTimes = (rows, x) => list(rows[0].length, (j) => rows.reduce((sum, row, i) => sum + row[j] * x[i], 0));

/** Lays lists end to end in new memory, runs a pass on their offsets, and expects the memory to hold `after`. */
function expectChange(open, before: number[][], pass, after: number[][]) {
  const { length } = before.flat();
  const loops = open(length);
  loops.data.set(before.flat());
  pass(loops, ...before.map((_, i) => before.slice(0, i).flat().length));
  // Adding zero makes -0 equal to 0.
  expect(Array.from(loops.data.subarray(0, length), (value) => value + 0)).toEqual(after.flat().map((x) => x + 0));
}

/** Expects both passes to match their definitions, on memory from `open(length)`. */
export function expectPasses(height: number, width: number, open) {
  const rows = list(height, (i) => integers(width, i));
  const [u, w, v, junk] = [integers(height, 1), integers(width, 2), integers(width, 3), list(width, () => 99)];
  const av = rows.map((row) => dot(row, v));
  expectChange(
    open,
    [[99], rows.flat(), junk, v],
    (loops, _, matrix, out, x) => loops.gramProduct(matrix, height, width, x, out),
    [[99], rows.flat(), transposedTimes(rows, av), v],
  );

  const column = width - 1;
  const reflected = rows
    .map((row, i) => row.map((entry, j) => entry - u[i] * w[j]))
    .map((row) => row.map((entry, j) => entry - dot(row, v) * v[j]));
  const next = reflected.map((row) => row[column]);
  const spaced = (matrix) => matrix.flatMap((row) => [...row, 99]);
  expectChange(
    open,
    [u, junk, w, v, spaced(rows)],
    (loops, uAt, out, wAt, vAt, matrix) =>
      loops.reflect(matrix, height, width, width + 1, column, uAt, wAt, vAt, dot(w, v), out),
    [next, transposedTimes(reflected, next), w, v, spaced(reflected)],
  );
}
