// Loads each package by import and by require, hands what one side makes to the other, and prints how many forms it met.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { Matrix } from 'ml-matrix';

const require = createRequire(import.meta.url);

async function loadWith(load) {
  return {
    ...(await load('@normkit/core')),
    ...(await load('@normkit/distances')),
    binary: await load('@normkit/binary'),
    scipy: await load('@normkit/compat/scipy'),
    parallel: await load('@normkit/parallel'),
    load,
  };
}

const same = (actual, expected) => assert.deepEqual(Array.from(actual), expected);
const near = (actual, expected) => assert(Math.abs(actual - expected) < 1e-13, `${actual} is not ${expected}`);
const rows = [
  [3, 4],
  [0, 0],
  [3, 0],
];

async function shareRegistryAndBackend(maker, user) {
  await maker.load('@normkit/adapter-ml-matrix');
  assert.equal(user.norm(new Matrix([[3, 4]])), 5);
  class Opaque {}
  maker.implement(maker.Sup, { is: (value) => value instanceof Opaque, norm: () => 7 });
  assert.equal(user.norm(new Opaque(), user.Sup), 7);
  await maker.load('@normkit/native');
  for (const name of ['js', 'wasm', 'native']) {
    maker.setBackend(name);
    assert.equal(user.backend(), name);
    assert.equal(user.norm(new Float64Array(10_000).fill(3)), 300);
    shareRows(maker, user);
  }
}

async function shareDescriptors(maker, user) {
  assert.equal(user.norm([3, -4], maker.PNorm(1)), 7);
  near(user.norm(rows.slice(0, 2), maker.Spectral), 5);
  near(user.distance([3, 4], [4, 3], maker.Cosine), 0.04);
  assert.equal(user.norm([3, 2], user.Weighted(maker.Euclidean, [1, 2])), 5);
  assert.equal(user.norm([1e16, 1, 1], user.CorrectlyRounded(maker.Sum)), 1e16 + 2);
  const Count = maker.defineNorm({
    name: 'Count',
    start: () => 0,
    step: (n, size) => n + Math.sign(size),
    merge: (a, b) => a + b,
    finish: (n) => n,
  });
  same(user.norm(rows, Count, { axis: 1 }), [2, 0, 1]);
  const form = maker.defineForm({ term: 'magnitudes', finish: ({ sum }) => 2 * sum });
  const measure = (a, b) => 2 * maker.distance(a, b, maker.Sum);
  const Twice = user.defineDistance({ name: 'Twice', measure, form });
  const line = Array.from({ length: 20 }, (_, i) => [i, i]);
  same(user.cdist(line, line, Twice).data.subarray(0, 3), [0, 4, 8]);
  same(await user.parallel.pdist(rows, maker.Manhattan, { threads: 1 }), [7, 4, 3]);
  // The variances are 3 and 16/3, which only a batch that knows the function would work out.
  near(user.scipy.pdist(rows, maker.scipy.seuclidean)[0], Math.sqrt(6));
}

function shareValues(maker, user) {
  const tensor = maker.tensor(Float64Array.of(3, 4, 5, 12), [2, 2]);
  same(user.norm(tensor, user.Euclidean, { axis: 1 }).data, [5, 13]);
  same(user.binary.decodeNpy(user.binary.encodeNpy(tensor)).data, [3, 4, 5, 12]);
  const sparse = maker.sparse([2, 3], { format: 'csr', indptr: [0, 1, 2], indices: [0, 2], data: [3, 4] });
  assert.equal(user.norm(sparse), 5);
  same(user.pdist(sparse), [5]);
  same(user.nearest([0, 0, 5], maker.prepare(sparse), { k: 1 }).indices.data, [1]);
  const total = user.accumulator(user.Euclidean).add([3]);
  assert.equal(total.merge(maker.accumulator(maker.Euclidean).add([4])).value(), 5);
  assert.throws(() => maker.norm('text'), user.NormkitError);
  assert.throws(() => maker.binary.decodeNpy(Uint8Array.of(1)), user.NormkitError);
}

function shareRows(maker, user) {
  // Enough to be coded, and to lie in WebAssembly's memory. Each row points further from the first axis.
  const rowAt = (i) => Float32Array.from({ length: 64 }, (_, j) => [1000, i][j] ?? 0);
  const index = maker.prepare(
    Array.from({ length: 2000 }, (_, i) => rowAt(i)),
    maker.Cosine,
  );
  assert(user.isPrepared(index));
  same(user.nearest(rowAt(700), index, { k: 1 }).indices.data, [700]);
  index.append(rowAt(-1000));
  same(user.nearest(rowAt(-990), index, { k: 1, metric: user.Cosine }).indices.data, [2000]);
  assert.equal(user.cdist(rowAt(0), index, user.Manhattan).data[30], 30);
  assert.equal(user.norm(index, user.Sup), 1999);
  index.dispose();
  assert.throws(() => user.nearest(rowAt(0), index, { k: 1 }), { code: 'DISPOSED' });
}

const [imported, required] = [await loadWith((name) => import(name)), await loadWith(require)];
for (const [maker, user] of [
  [imported, required],
  [required, imported],
]) {
  await shareRegistryAndBackend(maker, user);
  await shareDescriptors(maker, user);
  shareValues(maker, user);
}
console.log(imported.norm === required.norm ? 'one' : 'two');
