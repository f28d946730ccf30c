import { type Adapter, type GetterView, NormkitError } from '@normkit/core';
import { exponentOf } from '@normkit/core/internal';
import type { Marked, MathjsRange } from './host.js';
import { nest, readerOf } from './matrices.js';

/** Elements from `first` on that lie exactly `gap` apart. */
interface Stretch {
  readonly first: number;
  readonly value: number;
  readonly gap: number;
}

/** How far `x` may move in the direction of `step` before the spacing of doubles changes. */
function roomAt(x: number, step: number): number {
  const size = Math.abs(x);
  if (size === 0) return 0;
  let floor = 2 ** exponentOf(size);
  // The logarithm rounds up just below a power of two, and the exponent stops above the smallest doubles.
  while (floor > size) floor /= 2;
  return x > 0 === step > 0 ? floor - (size - floor) : size - floor;
}

/**
 * A fractional range holds what adding its step again and again gives, roundings included: 0:0.1:1 has eleven
 * elements although its `size()` is ten. Between two powers of two each addition rounds alike, but for a first tie,
 * so a few stretches for each power give the length and any element without a walk through them all.
 */
function walk(range: MathjsRange): GetterView {
  const { start, end, step } = range;
  const stretches: Stretch[] = [];
  let length = 0;
  for (let x = start; step > 0 ? x < end : x > end; ) {
    const next = x + step;
    if (next === x) throw new NormkitError('BAD_VIEW', `The range ${range} never ends. Use a larger step.`);
    const gap = next - x;
    const room = Math.min(roomAt(x, step), Math.abs(end - x));
    const count = next + step - next === gap ? Math.max(1, Math.floor(room / Math.abs(gap)) - 2) : 1;
    stretches.push({ first: length, value: x, gap });
    length += count;
    x = count === 1 ? next : x + count * gap;
  }
  let at = 0;
  const get = ([i]: readonly number[]): number => {
    while (i < stretches[at].first) at--;
    while (i >= stretches[at + 1]?.first) at++;
    const { first, value, gap } = stretches[at];
    return i === first ? value : value + (i - first) * gap;
  };
  return { layout: 'getter', shape: [length], get };
}

/** Ranges, whose elements are computed as they are read. No matrix class can be reached from one, so results are arrays. */
export const ranges: Adapter<MathjsRange> = {
  name: 'mathjs Range',
  is: (value) => (value as Marked)?.isRange === true,
  view(range): GetterView {
    const { start, end, step } = range;
    const shape = range.size();
    // Whole steps do not round. An endless range goes this way too, for the core to refuse its shape.
    const direct = [start, end, step].every(Number.isSafeInteger) || !Number.isSafeInteger(shape[0]);
    return direct ? { layout: 'getter', shape, get: (index) => start + index[0] * step } : walk(range);
  },
  build: (_template, result) =>
    nest(
      result.shape,
      readerOf(result, () => undefined),
    ),
};
