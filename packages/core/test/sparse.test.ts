import {
  accumulator,
  apply,
  convertLike,
  distance,
  Euclidean,
  KNorm,
  MaxColumnSum,
  MaxRowSum,
  Nuclear,
  norm,
  normalize,
  normalized,
  Spectral,
  Sum,
  Sup,
  sparse,
  toNested,
  Weighted,
} from '@normkit/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

/** A small matrix of integers as dense rows, and as entries in any order, some of them repeated. */
const matrices = fc
  .record({
    rows: fc.integer({ min: 1, max: 5 }),
    columns: fc.integer({ min: 1, max: 5 }),
    entries: fc.array(fc.tuple(fc.nat(), fc.nat(), fc.integer({ min: -100, max: 100 })), { maxLength: 14 }),
    format: fc.constantFrom('csr' as const, 'csc' as const),
    wide: fc.boolean(),
    typed: fc.boolean(),
  })
  .map(({ rows, columns, entries, format, wide, typed }) => {
    const dense = Array.from({ length: rows }, () => new Array<number>(columns).fill(0));
    const lines = Array.from({ length: format === 'csr' ? rows : columns }, (): number[][] => []);
    for (const [i, j, value] of entries) {
      const [row, column] = [i % rows, j % columns];
      dense[row][column] += value;
      lines[format === 'csr' ? row : column].push([format === 'csr' ? column : row, value]);
    }
    const whole = (list: number[]) => (wide ? BigInt64Array.from(list, BigInt) : Int32Array.from(list));
    const indptr = whole([0, ...lines.map((_, i) => lines.slice(0, i + 1).flat().length)]);
    const indices = whole(lines.flat().map(([index]) => index));
    const values = lines.flat().map(([, value]) => value);
    const make = () =>
      sparse([rows, columns], { format, indptr, indices, data: typed ? new Float64Array(values) : [...values] });
    return { dense, make };
  });

const flat = (x: unknown) => [toNested(x as number[])].flat(2);
function expectSame(actual: unknown, expected: unknown) {
  expect(flat(actual)).toEqual(flat(expected).map((value) => expect.closeTo(value, 10)));
}

describe('sparse', () => {
  it('is the dense matrix in every function', () => {
    fc.assert(
      fc.property(matrices, ({ dense, make }) => {
        const x = make();
        expect(toNested(x)).toEqual(dense);
        const other = dense.map((row, i) => row.map((_, j) => (i + j) % 3));
        const byColumns = convertLike(sparse([0, 0], { format: 'csc', indptr: [0], indices: [], data: [] }), other);
        expect(byColumns).toMatchObject({ format: 'csc' });
        for (const d of [
          Euclidean,
          Sum,
          Sup,
          KNorm(2),
          MaxRowSum,
          MaxColumnSum,
          Spectral,
          Nuclear,
          Weighted(Sum, other),
        ]) {
          expectSame(norm(x, d), norm(dense, d));
          expectSame(distance(x, byColumns, d), distance(dense, other, d));
          expectSame(distance(other, x, d), distance(dense, other, d));
        }
        for (const axis of [0, 1, undefined]) {
          expectSame(norm(x, Sum, { axis }), norm(dense, Sum, { axis }));
          expectSame(distance(x, byColumns, Sum, { axis }), distance(dense, other, Sum, { axis }));
          const copy = normalized(x, Sum, { axis });
          expect(copy.format).toBe(x.format);
          expectSame(copy, normalized(dense, Sum, { axis }));
          expectSame(normalize(make(), Sum, { axis }), copy);
        }
        expectSame(accumulator().add(x).value(), norm(dense));
        for (const f of [(v: number) => v * v, (v: number) => v + 1]) expectSame(apply(x, f), dense.flat().map(f));
      }),
    );
  });

  it('keeps the arrays that it is given', () => {
    const data = Float32Array.of(3, 4);
    const x = sparse([1, 9], { format: 'csr', indptr: [0, 2], indices: [1, 8], data });
    data[1] = 0;
    expect(norm(x)).toBe(3);
    expect(normalize(x).data).toBe(data);
    expect(normalized(x).data).toEqual(Float32Array.of(1, 0));
    expect(norm(sparse(x.shape, structuredClone(x)))).toBe(1);
  });

  it('costs nothing for its width', () => {
    const indices = BigInt64Array.of(2n ** 39n, 5n, 7n);
    const x = sparse([2, 2 ** 40], { format: 'csr', indptr: [0, 2, 3], indices, data: [3, 4, 12] });
    expect([norm(x), distance(x, x), norm(x, MaxRowSum)]).toEqual([13, 0, 12]);
    expect(toNested(norm(x, Euclidean, { axis: 1 }))).toEqual([5, 12]);
    expect(normalized(x, Euclidean, { axis: 1 }).data).toEqual(Float64Array.of(0.8, 0.6, 1));
  });

  it('adds repeated entries without wrapping, whatever their type', () => {
    const twice = (data: ArrayLike<unknown>) =>
      sparse([1, 1], { format: 'csr', indptr: [0, 2], indices: [0, 0], data });
    expect(norm(twice(Uint8Array.of(200, 200)))).toBe(400);
    expect(norm(twice(BigInt64Array.of(2n ** 60n + 1n, -(2n ** 60n))))).toBe(1);
    expect(norm(twice([3, { re: 0, im: 4 }]))).toBe(5);
    expect(() => normalize(twice(Uint8Array.of(1, 2)))).toThrow(/only integers/);
  });

  it.each([
    [{ indices: [0, 3] }, /has 3 as indices\[1\], in row 1\. A column index .* below 3/],
    [{ indices: [-1, 0] }, /has -1 as indices\[0\], in row 0/],
    [{ indices: [0.5, 0] }, /has 0.5 as indices\[0\]/],
    [{ indices: BigInt64Array.of(0n, 2n ** 32n) }, /has 4294967296n as indices\[1\]/],
    [{ indptr: [0, 2] }, /needs 3 numbers in indptr/],
    [{ indptr: [1, 1, 2] }, /indptr\[0\] to be 0, not 1/],
    [{ indptr: [0, 2, 1] }, /has 1 as indptr\[2\]/],
    [{ indptr: [0, 1, 3] }, /has 3 as indptr\[2\]/],
    [{ data: [1] }, /2 indices for 1 entries/],
    [{ data: undefined }, /an array as data/],
    [{ format: 'coo' }, /'csr' or 'csc'/],
  ])('says what is wrong with %o', (fault, message) => {
    const parts = { format: 'csr', indptr: [0, 1, 2], indices: [0, 2], data: [1, 2], ...fault };
    expect(() => sparse([2, 3], parts as never)).toThrow(message);
  });
});
