import { matrixWorkspace } from '@normkit/kernels/matrix';
import { expect, test } from 'vitest';
import { onEachBackend } from '../../../tests/support/backends.js';
import { expectClose } from '../../../tests/support/expect.js';
import { expectPasses, expectSparseProduct } from './matrix-passes.js';

onEachBackend(() => {
  test.each([
    [4, 4],
    [12, 20],
    [8, 1028],
    [1028, 12],
  ])('passes over %i×%i are exact on integers, and write nothing else', (height, width) => {
    expectPasses(height, width, matrixWorkspace);
  });

  test.each([
    [400_000, 4],
    [4, 100_000],
  ])('sums of equal terms do not drift in %i×%i', (height, width) => {
    const space = matrixWorkspace((height + 2) * width);
    const x = height * width;
    space.data.fill(0.1, 0, x).fill(1, x, x + width);
    space.gramProduct(0, height, width, x, x + width);
    expectClose(space.data[x + width], 0.1 * 0.1 * height * width, 2e-14);
    expectClose(space.combine(x, 1, 0, 0, 0, 0), 0.1 * 0.1 * height * width, 2e-15);
  });

  test('the sparse product takes empty, short and long rows', () => {
    expectSparseProduct([0, 1, 31, 0, 32, 33, 2000, 0], matrixWorkspace);
  });

  test('a length that no memory holds is a RangeError', () => {
    expect(() => matrixWorkspace(1e13)).toThrow(RangeError);
  });
});
