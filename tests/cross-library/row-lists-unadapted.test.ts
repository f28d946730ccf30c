// This file imports no adapter.
import * as single from '@normkit/distances';
import * as parallel from '@normkit/parallel';
import { expect, test } from 'vitest';
import { math, ml, tf } from './hosts.js';

test.each([
  ['mathjs', math.matrix([3, 4])],
  ['ml-matrix', ml.Matrix.rowVector([3, 4])],
  ['tfjs', tf.tensor([3, 4])],
])('a row from %s names its index and its adapter', async (host, row) => {
  const failure = { code: 'MISSING_ADAPTER', message: expect.stringMatching(`index \\[1\\].*adapter-${host}`) };
  for (const { pdist } of [single, parallel]) {
    for (const rows of [[[0, 0], row], new Set([[0, 0], row])]) {
      await expect((async () => pdist(rows))()).rejects.toMatchObject(failure);
    }
  }
});
