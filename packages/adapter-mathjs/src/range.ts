import { type Adapter, type GetterView, NormkitError } from '@normkit/core';
import type { Marked, MathjsRange } from './host.js';
import { nest, readerOf } from './matrices.js';

const CHECKPOINT = 1024;

/**
 * A fractional range holds what adding its step again and again gives, roundings included: 0:0.1:1 has eleven
 * elements although its `size()` is ten. Checkpoints let any element be found again without keeping them all.
 */
function walk(range: MathjsRange): GetterView {
  const { start, end, step } = range;
  const checkpoints: number[] = [];
  let length = 0;
  for (let x = start; step > 0 ? x < end : x > end; x += step) {
    if (x + step === x) throw new NormkitError('BAD_VIEW', `The range ${range} never ends. Use a larger step.`);
    if (length++ % CHECKPOINT === 0) checkpoints.push(x);
  }
  let at = 0;
  let value = start;
  const get = ([i]: readonly number[]): number => {
    if (i < at || i - at > CHECKPOINT) {
      at = i - (i % CHECKPOINT);
      value = checkpoints[at / CHECKPOINT];
    }
    for (; at < i; at++) value += step;
    return value;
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
