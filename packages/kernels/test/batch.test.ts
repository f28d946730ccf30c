import { allocateResident, measureBlocks, screenBlocks } from '@normkit/kernels/batch';
import { expect, test } from 'vitest';
import { onEachBackend } from '../../../tests/support/backends.js';
import { expectClose } from '../../../tests/support/expect.js';
import { BASE, blockOf, testEdges } from './batch-edges.js';

onEachBackend(() => {
  testEdges();

  test('a value outside the trusted range is NaN, and passes any screen', () => {
    const recipe = { ...BASE, term: 'squares', width: 1, root: true, floor: 2, ceiling: 10 };
    const down = { data: Float64Array.of(0), scales: Float64Array.of(1) };
    const across = { data: Float64Array.of(1, 2, 3, 4, 2), scales: Float64Array.of(1, 1, 1, 1, NaN) };
    const out = new Float64Array(5);
    expect(measureBlocks(recipe, down, across, out, 5)).toBe(true);
    expectClose(out, [NaN, 2, 3, NaN, NaN]);
    expectClose(screenBlocks(recipe, down, across, new Float64Array(5).fill(-Infinity)).positions, [0, 3, 4]);
  });

  test('the largest blocks fit, also from the very end of resident rows', () => {
    const [count, width] = [32, 8192];
    const data = allocateResident(Float64Array, count * width) ?? new Float64Array(count * width);
    for (let row = 0; row < count; row++) data.fill(row, row * width);
    const scales = new Float64Array(count).fill(1);
    const last = { data: data.subarray(-width), scales: scales.subarray(-1) };
    const out = new Float64Array(count);
    measureBlocks({ ...BASE, term: 'magnitudes', width }, last, { data: data.slice(), scales }, out, count);
    expectClose(
      out,
      out.map((_, row) => (count - 1 - row) * width),
      0,
    );
  });
});

test('blocks that do not match are refused', () => {
  const recipe = { ...BASE, term: 'squares', width: 2 };
  const [block, out] = [blockOf(Float64Array, 2, 2, 1), new Float64Array(4)];
  expect(() => measureBlocks(recipe, block, blockOf(Float32Array, 2, 2, 1), out, 2)).toThrow(TypeError);
  expect(() => measureBlocks({ ...recipe, term: 'bits' }, block, block, out, 2)).toThrow(TypeError);
  expect(() => measureBlocks({ ...recipe, width: 3 }, block, block, out, 2)).toThrow(RangeError);
  expect(() => measureBlocks(recipe, block, block, out, 3)).toThrow(RangeError);
  expect(() => measureBlocks(recipe, block, blockOf(Float64Array, 257, 2, 1), new Float64Array(514), 257)).toThrow(
    RangeError,
  );
  expect(() => screenBlocks(recipe, block, block, out)).toThrow(RangeError);
});
