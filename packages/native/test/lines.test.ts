import { TERM_NAMES } from '@normkit/kernels/internal';
import { expect, test } from 'vitest';
import { testTerms } from '../../kernels/test/terms-contract.js';
import { testGuards } from './guards.js';
import { onNative, rawAddon } from './support.js';

const ones = (length: number) => new Float64Array(length).fill(1);

/** Room for the sums, then no step, a power, no known term, and one term. */
const job = () => Float64Array.of(0, 0, 0, 0, 0, 0, 2, -1, 1, 0, 0, 0);

onNative(() => {
  testTerms();
  testGuards('lines', { sum: () => [job(), ones(5), ones(5)], sumWeighted: () => [job(), ones(5), ones(5), ones(5)] });

  test.each([
    ['an unknown step', 5, 5],
    ['an unknown known term', 7, 99],
    ['too many terms', 8, 4],
    ['an unknown term', 9, 99],
    ['a term that is NaN', 9, NaN],
    ['a periodic term without periods', 9, TERM_NAMES.indexOf('wrappedSquares')],
  ])('%s is refused', (_, at, value) => {
    expect(() => rawAddon('lines').sum(job().with(at, value), ones(5), ones(5))).toThrow(RangeError);
  });

  test('vectors longer than the room for their copies are refused', () => {
    expect(() => rawAddon('lines').sum(job(), ones(4097), ones(4097))).toThrow(RangeError);
  });
});
