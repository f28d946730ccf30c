// A declared sum between each line of a sparse matrix and one dense vector, from the line's entries alone.
import { powerSum } from '@normkit/kernels';
import { FLOOR, sumRows } from '@normkit/kernels/internal';
import type { Distance } from '../protocol/descriptor.js';
import type { FromSum, MeasureEntries } from '../protocol/from-sum.js';
import type { SparseView } from '../protocol/view.js';
import { allocate } from '../support/allocate.js';
import { BLOCK, borrow, release } from '../support/scratch.js';
import { finishSums } from './row-sums.js';

const PIECE = 2048;
const product = /* @__PURE__ */ new Float64Array(1);

function dot(x: Float64Array, y: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < x.length; at += PIECE) {
    const whole = x.length <= PIECE;
    sumRows('products', whole ? x : x.subarray(at, at + PIECE), whole ? y : y.subarray(at, at + PIECE), product);
    sum += product[0];
  }
  return sum;
}

/** Gives the sum for a line from its entries `x`, and the elements `y` of the vector that they meet; or NaN. */
function sumAgainst(term: FromSum['term'], vector: Float64Array): (x: Float64Array, y: Float64Array) => number {
  const p = term === 'magnitudes' ? 1 : term === 'largest' ? Infinity : 2;
  const whole = powerSum(p, vector);
  if (term === 'products') return Number.isFinite(powerSum(Infinity, vector)) ? dot : () => NaN;
  if (term === 'largest') return (x, y) => (powerSum(p, y) < whole ? Math.max(whole, powerSum(p, x, y)) : NaN);
  if (term === 'cosine') {
    return (x, y) => {
      const own = powerSum(p, x);
      const inRange = own >= 1e-150 && whole >= 1e-150 && own * whole <= 1e300;
      const cosine = inRange ? dot(x, y) / Math.sqrt(own * whole) : NaN;
      // Summed in two orders, a line and its equal would miss a cosine of exactly 1.
      return cosine < 1 - 1e-12 ? cosine : NaN;
    };
  }
  return (x, y) => {
    // What the entries meet is taken out of the vector's own sum, so it must be too small a part to cancel.
    const met = powerSum(p, y);
    const sum = whole - met + powerSum(p, x, y);
    return 4 * met <= sum ? sum : NaN;
  };
}

function measureEntries(
  measure: MeasureEntries,
  { values, rowIndices, columnStarts }: SparseView,
  vector: Float64Array,
  out: Float64Array,
): void {
  const first = borrow();
  const second = borrow();
  for (let column = 0; column < out.length; column++) {
    const start = columnStarts[column];
    const count = columnStarts[column + 1] - start;
    if (count > BLOCK) continue;
    const xs = first.first(count);
    const ys = second.first(count);
    for (let i = 0; i < count; i++) {
      xs[i] = values ? (values[start + i] as number) : 1;
      ys[i] = vector[rowIndices[start + i]];
    }
    out[column] = measure(xs, ys, rowIndices, start);
  }
  release(second);
  release(first);
}

/** The distance from each column of `lines` to `vector`, or NaN where no declared sum gives one that can be trusted. */
export function measureSparseBySums(
  { fromSum, form }: Distance,
  lines: SparseView,
  vector: Float64Array,
): Float64Array {
  const out = allocate(lines.shape[1]).fill(NaN);
  const measure = fromSum ? sumAgainst(fromSum.term, vector) : form?.against?.(vector);
  if (measure) measureEntries(measure, lines, vector, out);
  if (fromSum) finishSums(fromSum, out, vector.length, FLOOR);
  return out;
}
