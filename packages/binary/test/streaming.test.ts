import { existsSync, readdirSync, readlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import {
  defineDistance,
  defineNorm,
  Euclidean,
  KNorm,
  MaxColumnSum,
  PNorm,
  Sum,
  Sup,
  tensor,
  Weighted,
} from '@normkit/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { onEachBackend } from '../../../tests/support/backends.js';
import { expectClose } from '../../../tests/support/expect.js';
import { encodeNpy, encodeNpz } from '../dist/index.js';
import { fileAccumulator, fileDistance, fileNorm, fileRowNorms, streamNpy } from '../dist/node.js';
import { expectRejection, headerOf, npyWith, numpy, temporaryFolder } from './support.js';

const { folder, save } = temporaryFolder();
const saveAll = (forms) => Object.entries(forms).map(([form, bytes]) => ({ form, path: save(bytes) }));
const measured = numpy.measured.map((entry) => ({ ...entry, a: saveAll(entry.a), b: saveAll(entry.b) }));
const DESCRIPTORS = [Sum, Euclidean, PNorm(3), Sup, KNorm(3)];
const BLOCKS = [24, 130, undefined];
const toleranceOf = (...files) => (files.some(({ form }) => /f4|f2|c8/.test(form)) ? 1e-6 : 2e-15);

const collect = async (blocks) => {
  const copies = [];
  for await (const { firstRow, rows } of blocks) copies.push({ firstRow, shape: rows.shape, values: [...rows.data] });
  return copies;
};

/** A float64 file whose element at each row-major position is `element(position)`. */
function generated(shape: number[], fortran: boolean, element: (position: number) => number) {
  const size = shape.reduce((product, length) => product * length, 1);
  const positionAt = (address: number) => {
    let [rest, position] = [address, 0];
    for (const length of shape) [rest, position] = [Math.floor(rest / length), position * length + (rest % length)];
    return position;
  };
  const data = Float64Array.from({ length: size }, (_, address) => element(fortran ? positionAt(address) : address));
  return save(npyWith(headerOf('<f8', `(${shape.join()},)`, fortran ? 'True' : 'False'), data));
}

onEachBackend(() => {
  describe.each(measured)('shape $shape', ({ a, b, expected }) => {
    test('fileNorm and fileRowNorms are right for every form and block size', async () => {
      for (const file of a) {
        for (const descriptor of DESCRIPTORS) {
          for (const blockBytes of BLOCKS) {
            const { norm, rows } = expected[String(descriptor)];
            const where = `${descriptor} of ${file.form} in blocks of ${blockBytes}`;
            expectClose(await fileNorm(file.path, descriptor, { blockBytes }), norm, toleranceOf(file), where);
            expectClose(await fileRowNorms(file.path, descriptor, { blockBytes }), rows, toleranceOf(file), where);
          }
        }
      }
    });

    test('fileDistance is right for every pair of forms', async () => {
      for (const [i, [first, second]] of a.flatMap((x) => b.map((y) => [x, y])).entries()) {
        const [descriptor, blockBytes] = [DESCRIPTORS[i % 5], BLOCKS[i % 3]];
        const result = await fileDistance(first.path, second.path, descriptor, { blockBytes });
        expectClose(
          result,
          expected[String(descriptor)].distance,
          toleranceOf(first, second),
          `${first.form}, ${second.form}`,
        );
      }
    });
  });

  test('keeps the range across blocks, and integers exact', async () => {
    for (const scale of [1e170, 1e-170]) {
      const path = generated([2, 2], true, (position) => [5, 12, 3, 4][position] * scale);
      expectClose(await fileRowNorms(path, Euclidean, { blockBytes: 8 }), [13 * scale, 5 * scale]);
      expectClose(await fileNorm(path, Euclidean, { blockBytes: 8 }), Math.sqrt(194) * scale);
    }
    expect(await fileRowNorms(save(encodeNpy([[2, NaN, 1]])), Sup, { blockBytes: 8 })).toEqual(Float64Array.of(NaN));
    const [big, bigger] = [encodeNpy([2n ** 62n]), encodeNpy([2n ** 62n + 3n], { dtype: 'uint64' })];
    expect(await fileDistance(save(big), save(bigger))).toBe(3);
  });
});

describe('tiles', () => {
  const expectTiled = async (shape: number[], blockBytes: number | undefined) => {
    const [rowMajor, fortran] = [false, true].map((order) => generated(shape, order, (position) => position));
    const [height, width] = [shape[0], shape.slice(1).reduce((product, length) => product * length, 1)];
    const oneMore = generated(shape, true, (position) => position + 1);
    expect(await fileDistance(rowMajor, oneMore, Sum, { blockBytes })).toBe(height * width);
    const sums = Array.from({ length: height }, (_, row) => row * width * width + (width * (width - 1)) / 2);
    for (const path of [rowMajor, fortran]) {
      expectClose(await fileRowNorms(path, Sum, { blockBytes }), sums, 0);
      const values = (await collect(streamNpy(path, { blockBytes }))).flatMap((block) => block.values);
      expect([values.length, values.findIndex((value, position) => value !== position)]).toEqual([height * width, -1]);
    }
  };

  test('cover any shape once, in any block size', async () => {
    const shapes = fc.array(fc.integer({ min: 0, max: 6 }), { minLength: 1, maxLength: 4 });
    await fc.assert(fc.asyncProperty(shapes, fc.integer({ min: 1, max: 900 }), expectTiled), { numRuns: 60 });
  });

  test.each([
    [[700, 90], 100_000],
    [[3, 40_000], 50_000],
    [[70_000, 2], 600_000],
  ])('cover shape %j, whose runs are far apart, close or long', expectTiled);
});

describe('measuring', () => {
  const matrix = save(numpy.cases.Fortran);

  test('takes norms that are no reduction along rows, and refuses them for a whole file', async () => {
    const weighted = Weighted(Sum, [1, 10, 100]);
    expect([...(await fileRowNorms(matrix, weighted, { blockBytes: 8 }))]).toEqual([632, 841]);
    expect([
      ...(await fileRowNorms(
        save(
          encodeNpy([
            [
              [1, -2],
              [3, 4],
            ],
          ]),
        ),
        MaxColumnSum,
      )),
    ]).toEqual([6]);
    await expectRejection(fileNorm(matrix, weighted), 'BAD_DESCRIPTOR', 'Weighted');
  });

  test('takes custom reductions', async () => {
    const steps = { start: () => 0, merge: (a, b) => a + b, finish: (total) => total };
    const Evens = defineNorm({ name: 'Evens', ...steps, step: (count, x) => count + (1 - (x % 2)) });
    const Dot = defineDistance({ name: 'Dot', ...steps, step: (sum, x, y) => sum + x * y });
    expect([...(await fileRowNorms(matrix, Evens, { blockBytes: 16 }))]).toEqual([2, 2]);
    expect(
      await fileDistance(
        matrix,
        save(
          encodeNpy([
            [1, 0, 0],
            [0, 10, 0],
          ]),
        ),
        Dot,
        { blockBytes: 16 },
      ),
    ).toBe(42);
    await expectRejection(fileNorm(matrix, Dot), 'BAD_DESCRIPTOR', 'not a norm');
  });

  test('matches shapes as distance does, and names both files if it cannot', async () => {
    const vector = save(encodeNpy([3, 4]));
    expect(
      await fileDistance(
        vector,
        generated([2, 1], true, () => 0),
      ),
    ).toBe(5);
    expect(
      await fileDistance(
        generated([1, 2], false, () => 0),
        vector,
      ),
    ).toBe(5);
    const transposed = generated([3, 2], false, () => 0);
    await expectRejection(fileDistance(matrix, transposed), 'SHAPE_MISMATCH', matrix, transposed, '[2, 3]', '[3, 2]');
  });

  test('takes 0-d and empty arrays', async () => {
    const [scalar, noRows] = [save(encodeNpy(-2)), save(encodeNpy(tensor([], [0, 3])))];
    expect([await fileNorm(scalar), await fileNorm(noRows), await fileDistance(scalar, save(encodeNpy(5)))]).toEqual([
      2, 0, 7,
    ]);
    expect(await collect(streamNpy(noRows))).toEqual([]);
    await expectRejection(fileRowNorms(scalar), 'BAD_RANK', scalar);
  });

  test('fileAccumulator measures shards as one', async () => {
    const [first, second] = await Promise.all([[5], [[12]]].map((shard) => fileAccumulator(save(encodeNpy(shard)))));
    expect(first.merge(JSON.parse(JSON.stringify(second))).value()).toBe(13);
    await expectRejection(fileAccumulator([matrix, matrix, matrix]), 'UNSUPPORTED_VALUE', 'list of 3');
  });

  test.each([false, true])('streams an array of an archive (compress: %s)', async (compress) => {
    const ramp = Float64Array.from({ length: 200_000 }, (_, i) => i);
    const path = save(encodeNpz({ first: [1], ramp }, { compress }), `${compress}.npz`);
    expect(await fileNorm({ path, name: 'ramp' }, Sum, { blockBytes: 100_000 })).toBe(100_000 * 199_999);
    expect(await fileDistance({ path, name: 'first' }, save(encodeNpy([4])))).toBe(3);
    await expectRejection(fileNorm({ path, name: 'third' }), 'MISSING_ARRAY', path, 'first, ramp');
    await expectRejection(fileNorm(path), 'BAD_FORMAT', path, 'ZIP archive');
  });
});

describe('streamNpy', () => {
  const ramp = () => generated([10, 2], false, (position) => position);

  test.each(measured[1].a)('gives whole rows of $form in row-major order', async ({ form, path }) => {
    const blocks = await collect(streamNpy(path, { blockBytes: 130 }));
    const values = blocks.flatMap((block) => block.values).filter((_, i) => !form.includes('c8') || i % 2 === 0);
    expect(values.map(Number)).toEqual(measured[1].values);
    for (const { shape } of blocks) expect(shape.slice(1)).toEqual([3, 5]);
  });

  test('keeps float32, and reuses three buffers', async () => {
    const buffers = new Set();
    for await (const { rows } of streamNpy(save(encodeNpy(new Float32Array(100))), { blockBytes: 16 })) {
      expect(rows.data).toBeInstanceOf(Float32Array);
      buffers.add(rows.data.buffer);
    }
    expect(buffers.size).toBe(3);
  });

  test('leaves a block alone until the next is asked for', async () => {
    for await (const { firstRow, rows } of streamNpy(ramp(), { blockBytes: 32 })) {
      await fileNorm(ramp());
      expect(rows.data[0]).toBe(2 * firstRow);
    }
  });

  test.each([false, true])('reads a range of rows (Fortran order: %s)', async (fortran) => {
    const path = generated([10, 2], fortran, (position) => position);
    expect(await collect(streamNpy(path, { start: 7, end: 99, blockBytes: 32 }))).toEqual([
      { firstRow: 7, shape: [2, 2], values: [14, 15, 16, 17] },
      { firstRow: 9, shape: [1, 2], values: [18, 19] },
    ]);
    expect(await collect(streamNpy(path, { start: 12 }))).toEqual([]);
  });

  test('reports progress in bytes', async () => {
    const seen = [];
    await fileDistance(ramp(), ramp(), Sum, { blockBytes: 64, onProgress: (progress) => seen.push(progress) });
    expect(seen).toEqual([128, 256, 320].map((done) => ({ done, total: 320 })));
  });

  test("stops with the signal's reason, before or during the work", async () => {
    const [controller, reason] = [new AbortController(), new Error('enough')];
    let blocks = 0;
    const onProgress = () => ++blocks === 2 && controller.abort(reason);
    const options = { blockBytes: 16, signal: controller.signal, onProgress };
    await expect(fileNorm(ramp(), Sum, options)).rejects.toBe(reason);
    await expect(fileRowNorms(ramp(), Sum, options)).rejects.toBe(reason);
    await expect(collect(streamNpy(ramp(), options))).rejects.toBe(reason);
    expect(blocks).toBe(2);
  });

  test('fails by name if the file shrinks', async () => {
    const path = ramp();
    await expectRejection(
      fileNorm(path, Sum, { blockBytes: 16, onProgress: () => truncateSync(path, 90) }),
      'TRUNCATED',
      path,
    );
  });

  test.runIf(existsSync('/proc/self/fd'))('closes its files, however it ends', async () => {
    const targetOf = (fd: string) => (existsSync(`/proc/self/fd/${fd}`) ? readlinkSync(`/proc/self/fd/${fd}`) : '');
    const open = () => readdirSync('/proc/self/fd').filter((fd) => targetOf(fd).includes('normkit-')).length;
    const archive = { path: save(encodeNpz({ x: [1, 2, 3, 4, 5] }, { compress: true })), name: 'x' };
    for (const file of [ramp(), archive]) {
      for await (const _ of streamNpy(file, { blockBytes: 16 })) {
        expect(open()).toBe(1);
        break;
      }
    }
    await expectRejection(fileDistance(ramp(), join(folder, 'absent.npy')), 'FILE_ACCESS', 'absent.npy');
    await expectRejection(fileNorm(archive, Sum, { maxRank: 0 }), 'LIMIT_EXCEEDED', archive.path, '"x"');
    await expect(fileNorm(ramp(), Sum, { blockBytes: 16, onProgress: () => expect.fail('mine') })).rejects.toThrow(
      'mine',
    );
    expect(open()).toBe(0);
  });

  test.each([{ blockBytes: 0 }, { start: -1 }, { start: 3, end: 2 }, { signal: true }, { onProgress: 1 }, { rows: 1 }])(
    'refuses the options %j',
    (options) => expectRejection(collect(streamNpy(ramp(), options)), 'BAD_OPTION', Object.keys(options).at(-1)),
  );
});
