import { Euclidean, norm, toNested } from '@normkit/core';
import { expect, test } from 'vitest';
import { expectCode } from '../../../tests/support/expect.js';
import { decodeSparseNpz, encodeNpz } from '../dist/index.js';
import { readSparseNpz } from '../dist/node.js';
import { expectRejection, foreign, fromBase64, shifted, temporaryFolder } from './support.js';

const { save } = temporaryFolder();

test.each(Object.keys(foreign.matrices))('reads %s as SciPy does', async (name) => {
  const { bytes, re, im } = foreign.matrices[name];
  for (const matrix of [decodeSparseNpz(shifted(fromBase64(bytes), 1)), await readSparseNpz(save(bytes))]) {
    const part = (read) => toNested(matrix).map((row) => row.map((entry) => read(entry) + 0));
    expect(matrix.format).toBe(name.startsWith('csc') ? 'csc' : 'csr');
    expect([part((z) => z.re ?? Number(z)), part((z) => z.im ?? 0)]).toEqual([re, im]);
  }
});

test('the matrix is measured as it is', () => {
  const matrix = decodeSparseNpz(fromBase64(foreign.matrices['coo f4'].bytes));
  expect([...norm(matrix, Euclidean, { axis: 1 }).data]).toEqual([5, 0, Math.sqrt(170)]);
});

test.each([
  ['index', 'BAD_FORMAT', 'indices[1]', 'below 3'],
  ['pointer', 'BAD_FORMAT', 'indptr[2]'],
  ['floats', 'BAD_FORMAT', '"indices"', 'float64'],
  ['lacking', 'BAD_FORMAT', '"indptr"'],
  ['row', 'BAD_FORMAT', 'Entry 1', 'row index -1'],
  ['column', 'BAD_FORMAT', 'column index 7', 'below 3'],
  ['lengths', 'BAD_FORMAT', '1 column indices for 2'],
  ['tall', 'LIMIT_EXCEEDED', '1000000000000 rows'],
  ['dia', 'BAD_FORMAT', '"dia"', 'tocsr()'],
  ['vector', 'BAD_FORMAT', 'rank 1'],
])('says what is wrong: %s', async (name, code, ...fragments) => {
  const path = save(foreign.badMatrices[name]);
  expectCode(() => decodeSparseNpz(fromBase64(foreign.badMatrices[name])), code, ...fragments);
  await expectRejection(readSparseNpz(path), code, `${path}: `, ...fragments);
});

test('the limits hold, and a dense archive is sent elsewhere', () => {
  const bytes = fromBase64(foreign.matrices['csr f4'].bytes);
  expectCode(() => decodeSparseNpz(bytes, { maxInflatedBytes: 500 }), 'LIMIT_EXCEEDED');
  expectCode(() => decodeSparseNpz(bytes, { maxHeaderBytes: 50 }), 'LIMIT_EXCEEDED');
  expectCode(() => decodeSparseNpz(fromBase64(foreign.badMatrices.tall), { maxInflatedBytes: Infinity }), 'TOO_LARGE');
  expectCode(() => decodeSparseNpz(encodeNpz({ x: [1] })), 'BAD_FORMAT', 'decodeNpz');
});
