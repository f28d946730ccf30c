import { Euclidean, norm, normalize, setBackend, toNested } from '@normkit/core';
import { Cosine, cdist, isPrepared, Manhattan, nearest, pdist, prepare, within } from '@normkit/distances';
import { availableBackends } from '@normkit/kernels';
import { expect, test } from 'vitest';
import '../../../../tests/support/backends.js';
import { expectClose, expectCode } from '../../../../tests/support/expect.js';
import { runAlone } from './alone.js';
import { points, sparse } from './support.js';

test.each(availableBackends())('rows prepared on %s give the same answers on every backend', (first) => {
  // Large enough to live in WebAssembly's memory.
  const [queries, rows] = [points(Float32Array, 5, 67, 1), points(Float32Array, 1100, 67, 2)];
  setBackend(first);
  const prepared = prepare(rows, Cosine);
  for (const later of availableBackends()) {
    setBackend(later);
    expect(nearest(queries, prepared, { k: 3 })).toEqual(nearest(queries, rows, { k: 3, metric: Cosine }));
    expectClose(cdist(queries, prepared).data, cdist(queries, rows, Cosine).data, 1e-14);
    expectClose(cdist(prepared, queries, Manhattan).data, cdist(rows, queries, Manhattan).data, 0);
  }
  setBackend('wasm');
});

test('prepared rows are a copy, which other functions can read but not change', () => {
  const rows = [
    [0, 0],
    [3, 4],
  ];
  const prepared = prepare(rows);
  rows[1][0] = 99;
  expectClose(pdist(prepared), [5]);
  expect(prepared).toMatchObject({ metric: Euclidean, shape: [2, 2], disposed: false });
  expect([isPrepared(prepared), isPrepared(rows), isPrepared(null)]).toEqual([true, false, false]);
  expect(toNested(prepared)).toEqual([
    [0, 0],
    [3, 4],
  ]);
  expect(
    norm(
      prepare(
        sparse(
          [2, 3],
          [
            [0, 2, 3],
            [1, 0, 4],
          ],
        ),
      ),
    ),
  ).toBe(5);
  expectCode(() => normalize(prepared), 'NOT_WRITABLE');
});

test('sparse complex rows can be prepared', () => {
  expectClose(pdist(prepare(sparse([2, 2], [[1, 1, { re: 3, im: 4 }]]))), [5]);
});

test('disposed rows are refused', () => {
  const prepared = prepare([[1, 2]]);
  prepared[Symbol.dispose]();
  prepared.dispose();
  expect(prepared.disposed).toBe(true);
  expectCode(() => within([1, 2], prepared, { radius: 1 }), 'DISPOSED', '[1, 2]', 'Prepare them again');
});

test('a large copy is freed when the rows are disposed or dropped', () => {
  const freed = runAlone(
    // A background compilation would hold on to the last call's values for a moment.
    ['--expose-gc', '--no-concurrent-recompilation'],
    `import { viewOf } from '@normkit/core/toolkit';
    const make = () => prepare(tensor(new Float32Array(5e6), [5e4, 100]));
    const all = [make(), make(), make()];
    const buffers = all.map((rows) => new WeakRef(viewOf(rows).data.buffer));
    all.forEach((rows) => nearest(new Float32Array(100), rows, { k: 1 }));
    all[1].dispose();
    all.pop();
    await new Promise((resolve) => setTimeout(resolve));
    gc();
    console.log(JSON.stringify([...buffers.map((buffer) => buffer.deref() === undefined), all.length]));`,
  );
  expect(freed).toEqual([false, true, true, 2]);
});

test.each(['--wasm-max-mem-pages=200', '--no-expose-wasm'])(
  'rows that WebAssembly cannot hold stay outside it (%s)',
  (flag) => {
    const found = runAlone(
      [flag],
      `const rows = prepare(tensor(Float32Array.from({ length: 1e6 }, (_, i) => Math.floor(i / 100)), [1e4, 100]));
    console.log(JSON.stringify([...nearest(Array(100).fill(9000.2), rows, { k: 2 }).indices.data]));`,
    );
    expect(found).toEqual([9000, 9001]);
  },
);
