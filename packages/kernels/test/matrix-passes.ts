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

/** Expects the dense passes to match their definitions, on memory from `open(length)`. */
export function expectPasses(height: number, width: number, open) {
  const rows = list(height, (i) => integers(width, i));
  const [u, w, v, junk] = [integers(height, 1), integers(width, 2), integers(width, 3), list(width, () => 99)];
  const combined = w.map((entry, j) => 2 * entry - 3 * v[j]);
  const combineAgainst = (z) => (loops, x, y, other) => {
    expect(loops.combine(width, 2, y, -3, x, z === combined ? y : other) + 0).toBe(dot(combined, z) + 0);
  };
  for (const z of [junk, combined]) expectChange(open, [v, w, junk], combineAgainst(z), [v, combined, junk]);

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

/** Expects the sparse product to match the dense one, on rows of these lengths. */
export function expectSparseProduct(lengths: number[], open) {
  const width = 5;
  const rows = lengths.map((length, i) =>
    integers(length, i).map((value, k) => ({ value, column: (i + 2 * k) % width })),
  );
  const x = integers(width, 1);
  const packed = (indices: number[]) => [
    ...new Float64Array(Int32Array.from([...indices, 0].slice(0, (indices.length + 1) & ~1)).buffer),
  ];
  const starts = packed(list(rows.length + 1, (i) => rows.slice(0, i).flat().length));
  const inputs = [starts, packed(rows.flat().map(({ column }) => column)), rows.flat().map(({ value }) => value), x];
  expectChange(
    open,
    [rows.map(() => 99), ...inputs],
    (loops, out, startsAt, columns, values, xAt) =>
      loops.sparseProduct(startsAt, rows.length, width, columns, values, xAt, out),
    [rows.map((row) => row.reduce((sum, { value, column }) => sum + value * x[column], 0)), ...inputs],
  );
}
