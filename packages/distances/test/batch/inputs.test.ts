import {
  defineDistance,
  defineNorm,
  distance,
  Euclidean,
  KNorm,
  norm,
  Spectral,
  tensor,
  toNested,
} from '@normkit/core';
import {
  Correlation,
  Cosine,
  cdist,
  Manhattan,
  nearest,
  pdist,
  prepare,
  StandardizedEuclidean,
  within,
} from '@normkit/distances';
import { expect, test } from 'vitest';
import { onEachBackend } from '../../../../tests/support/backends.js';
import { expectClose, expectCode } from '../../../../tests/support/expect.js';
import { expectSingleCalls, points, rowsOf, sparse, viewed } from './support.js';

const [COUNT, WIDTH] = [9, 5];
const base = points(Float64Array, COUNT, WIDTH, 1, (x, row, column) =>
  (row + column) % 3 ? Math.round(50 + 49 * x) : 0,
);
const nested = toNested(base);
const flat = Array.from(base.data);

function shared(Type) {
  const data = new Type(new SharedArrayBuffer(512), Type.BYTES_PER_ELEMENT);
  data.set(flat, 3);
  return tensor(data, base.shape, { offset: 3 });
}

/** The same points in every form. */
const FORMS = {
  nested,
  'typed rows': nested.map((row) => Float32Array.from(row)),
  'mixed rows': nested.map((row, i) => [Array, Float32Array, Int16Array][i % 3].from(row)),
  bytes: tensor(Uint8Array.from(flat), base.shape),
  bigints: tensor(BigInt64Array.from(flat, BigInt), base.shape),
  'a tensor over an array': tensor(flat, base.shape),
  'column-major': tensor(Float32Array.from(nested[0].flatMap((_, j) => nested.map((row) => row[j]))), base.shape, {
    strides: [1, COUNT],
  }),
  reversed: tensor(base.data.toReversed(), base.shape, { strides: [-WIDTH, -1], offset: flat.length - 1 }),
  padded: tensor(Float64Array.from(nested.flatMap((row) => [...row, NaN])), base.shape, { strides: [WIDTH + 1, 1] }),
  'shared float64': shared(Float64Array),
  'shared float32': shared(Float32Array),
  getter: viewed({ layout: 'getter', shape: base.shape, get: ([i, j]) => nested[i][j] }),
  sparse: sparse(
    base.shape,
    nested
      .flatMap((row, i) => row.map((value, j) => [i, j, value]))
      .filter(([i, , value]) => value || i === 0)
      .reverse(),
  ),
};

onEachBackend(() => {
  test.each(Object.keys(FORMS))('%s: works on either side, against any other form, and prepared', (name) => {
    for (const metric of [Euclidean, Manhattan, Cosine, Correlation, KNorm(2)]) {
      const expected = nested.flatMap((x) => nested.map((y) => distance(x, y, metric)));
      const expectNear = ({ data }) =>
        expect(data.every((value, at) => Math.abs(value - expected[at]) <= 1e-6 * Math.max(1, value))).toBe(true);
      for (const other of Object.values(FORMS)) expectNear(cdist(FORMS[name], other, metric));
      const prepared = prepare(FORMS[name], metric);
      expectNear(cdist(nested, prepared));
      expectNear(cdist(prepared, nested));
      expect(Array.from(nearest(FORMS[name], prepared, { k: 1 }).indices.data)).toEqual([...nested.keys()]);
    }
  });

  test('sparse rows are never made dense', () => {
    // Dense, these rows would take 64 GB.
    const [count, width] = [4000, 2e6];
    const entries = Array.from({ length: count }, (_, i) => [
      [i, 400 * i + 1, 3],
      [i, width - 1, 4],
    ]).flat();
    const rows = prepare(sparse([count, width], entries));
    const query = sparse(
      [1, width],
      [
        [0, 801, 3],
        [0, width - 1, 4],
      ],
    );
    for (const [metric, apart] of [
      [Euclidean, Math.sqrt(18)],
      [Manhattan, 6],
      [Cosine, 9 / 25],
    ]) {
      const { indices, distances } = nearest(query, rows, { k: 3, metric });
      expect(indices.data).toEqual(Int32Array.of(2, 0, 1));
      expectClose(distances.data, [0, apart, apart]);
    }
  });
});

test('an empty sparse row is a zero vector, and a pattern matrix holds ones', () => {
  const rows = sparse(
    [3, 2],
    [
      [2, 0, 3],
      [2, 1, 4],
    ],
  );
  expectClose(pdist(rows), [0, 5, 5]);
  expectClose(pdist(rows, Cosine), [NaN, NaN, NaN]);
  expectClose(pdist(viewed({ ...rows.testView, values: undefined }), Manhattan), [0, 2, 2]);
});

test("a user's reduction that ignores zeros sees only stored entries", () => {
  const steps = { start: () => 0, step: (count) => count + 1, merge: (x, y) => x + y, finish: (count) => count };
  const Seen = defineNorm({ name: 'Seen', ...steps, ignoresZeros: true });
  expectClose(
    pdist(
      sparse(
        [2, 1000],
        [
          [0, 7, 3],
          [1, 900, 4],
        ],
      ),
      Seen,
    ),
    [2],
  );
});

test('complex points are measured by magnitude', () => {
  const rows = tensor(Float64Array.of(0, 0, 0, 0, 1, 2, 2, -4), [2, 2], { complex: true });
  expectClose(pdist(rows), [5]);
  expectClose(cdist([{ re: 1, im: 2 }, 2], prepare(rows)).data, [3, 4]);
});

test('an iterable is one point, and booleans are numbers', () => {
  expectClose(
    cdist(
      new Set([3, 4]).values(),
      [
        [false, false],
        [true, true],
      ],
      Manhattan,
    ).data,
    [7, 5],
  );
});

test('above rank 2, each point is a matrix', () => {
  const matrices = [
    [
      [0, 0],
      [0, 0],
    ],
    [
      [2, -1],
      [-1, 2],
    ],
  ];
  expectClose(pdist(matrices, Spectral), [3], 1e-13);
  expectClose(pdist(prepare(matrices)), [Math.sqrt(10)]);
  expectCode(() => cdist(matrices, [[1, 2, 3, 4]]), 'SHAPE_MISMATCH', '[2, 2]', '[4]');
  expectCode(() => pdist(nested, Spectral), 'BAD_RANK');
  expectCode(() => pdist(nested, StandardizedEuclidean([1, 2])), 'SHAPE_MISMATCH');
});

test("a user's descriptor is used whatever its name, and may itself run a batch", () => {
  const Impostor = defineDistance({ name: 'Cosine', measure: (a, b) => Math.abs(a.get(1) - b.get(1)) });
  const Total = defineNorm({
    name: 'Euclidean',
    start: () => 0,
    step: (sum, x) => sum + x,
    merge: (x, y) => x + y,
    finish: (sum) => sum,
  });
  const Nesting = defineNorm({
    name: 'Nesting',
    power: 2,
    measure: (x) => norm(x) + nearest(base, base, { k: 1 }).distances.data[0],
  });
  for (const metric of [Impostor, Total, Nesting]) {
    expectSingleCalls(cdist(base, base, metric).data, rowsOf(base), rowsOf(base), metric);
    const counts = within(base, base, { radius: 90, metric }).map(({ indices }) => indices.length);
    expect(counts).toEqual(nested.map((x) => nested.filter((y) => distance(x, y, metric) <= 90).length));
  }
});
