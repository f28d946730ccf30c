// Two short plain arrays under any descriptor, for the row "Haversine" of the suite `plain` and the grid's small vectors.
import type { Floats } from '@normkit/kernels';
import { startsWithNumber } from '../read/views/gather.js';

const SHORT = 32;

// A pair of copies for each length. It is taken out while in use, since a callback may itself call distance.
const spare: ([Float64Array, Float64Array] | undefined)[] = /* @__PURE__ */ new Array(SHORT + 1).fill(undefined);

/** `measureFloats` of copies of two short arrays of numbers; undefined for any others. */
export function measureShortArrays(
  measureFloats: (x: Floats, y: Floats) => number,
  x: readonly unknown[],
  y: readonly unknown[],
): number | undefined {
  if (!startsWithNumber(x) || x.length > SHORT || !startsWithNumber(y) || x.length !== y.length) return undefined;
  const { length } = x;
  const copies = spare[length] ?? [new Float64Array(length), new Float64Array(length)];
  const xs = copies[0];
  const ys = copies[1];
  for (let i = 0; i < length; i++) {
    const a = x[i];
    const b = y[i];
    if (typeof a !== 'number' || typeof b !== 'number') return undefined;
    xs[i] = a;
    ys[i] = b;
  }
  spare[length] = undefined;
  const result = measureFloats(xs, ys);
  spare[length] = copies;
  return result;
}
