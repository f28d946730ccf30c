const { mkdtempSync } = require('node:fs');
const { join } = require('node:path');
const { backend, NormkitError, norm } = require('@normkit/core');
const { decodeNpz, encodeNpz } = require('@normkit/binary');
const { fileNorm, readNpy, writeNpy } = require('@normkit/binary/node');
const { status } = require('@normkit/native');
const parallel = require('@normkit/parallel');
const { Clipped } = require('./descriptor.cjs');
const { runSmokeSuite } = require('./smoke.cjs');

const LIMIT = 120_000;
const rows = [
  [3, 4],
  [0, 0],
  [3, 0],
];

test('the addon is in use', () => {
  expect(status.loaded).toBe(true);
  expect(backend()).toBe('native');
});

test('errors are of their class', () => {
  expect(() => norm('text')).toThrow(NormkitError);
});

test('names in an archive are UTF-8', () => {
  const bytes = encodeNpz({ 'é😀%': [1] });
  expect(Buffer.from(bytes).includes('é😀%.npy')).toBe(true);
  expect(Object.keys(decodeNpz(bytes))).toEqual(['é😀%']);
});

test('files are written and read', async () => {
  const file = join(mkdtempSync(join(__dirname, 'data-')), 'x.npy');
  await writeNpy(file, [5, 12]);
  expect(await fileNorm(file)).toBe(13);
  expect((await readNpy(file)).data).toEqual(Float64Array.of(5, 12));
});

test(
  'threads give arrays of this realm',
  async () => {
    const options = { threads: 2 };
    expect(await parallel.pdist(rows, undefined, options)).toEqual(Float64Array.of(5, 4, 3));
    expect((await parallel.cdist(rows, [[0, 0]], Clipped, options)).data).toEqual(Float64Array.of(4, 0, 2));
    expect((await parallel.nearest([3, 1], rows, { k: 2, ...options })).indices.data).toEqual(Int32Array.of(2, 0));
    expect(await parallel.norm(rows, Clipped, options)).toBe(6);
    await expect(parallel.cdist(rows, [[1]])).rejects.toThrow(NormkitError);
  },
  LIMIT,
);

test(
  'the smoke suite passes on every backend',
  () => {
    expect(runSmokeSuite()).toMatchObject({ backends: ['native', 'wasm', 'js'], failures: [] });
  },
  LIMIT,
);
