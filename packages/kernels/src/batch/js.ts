import { countBits } from '../count-bits.js';
import { type BatchKernels, type Block, type Lanes, MAX_ACROSS, type Recipe } from './contract.js';

/** Takes one more term into a run. */
function step(term: Recipe['term'], run: number, x: number, y: number): number {
  if (term === 'squares') return run + (x - y) * (x - y);
  if (term === 'products') return run + x * y;
  if (term === 'magnitudes') return run + Math.abs(x - y);
  return term === 'bits' ? run + countBits(x ^ y) : Math.max(run, Math.abs(x - y));
}

/** Sums the row of `x` at `start` against every row of `y`, two at a time so that their additions overlap. */
function sumRow(
  { term, width, run }: Recipe,
  x: Float64Array,
  start: number,
  y: Float64Array,
  sums: Float64Array,
): void {
  const runLength = term === 'largest' ? width : run;
  for (let column = 0; column < sums.length; column += 2) {
    const neighbor = Math.min(column + 1, sums.length - 1);
    const leftGap = column * width - start;
    const rightGap = neighbor * width - start;
    let leftTotal = 0;
    let rightTotal = 0;
    let left = 0;
    let right = 0;
    for (let at = start, end = start + width; at < end; ) {
      for (const stop = Math.min(at + runLength, end); at < stop; at++) {
        left = step(term, left, x[at], y[at + leftGap]);
        right = step(term, right, x[at], y[at + rightGap]);
      }
      // The next run starts from what this addition rounds away.
      const leftNext = leftTotal + left;
      const rightNext = rightTotal + right;
      left += leftTotal - leftNext;
      right += rightTotal - rightNext;
      leftTotal = leftNext;
      rightTotal = rightNext;
    }
    sums[column] = leftTotal;
    sums[neighbor] = rightTotal;
  }
}

// The loop above stays fast by only ever meeting one type of array.
const widened = (data: Lanes): Float64Array => (data instanceof Float64Array ? data : new Float64Array(data));

function forEachRow(
  recipe: Recipe,
  down: Block,
  across: Block,
  visit: (row: number, values: Float64Array) => void,
): void {
  const { term, width, root, offset, floor, ceiling } = recipe;
  const [x, y] = [widened(down.data), widened(across.data)];
  const values = new Float64Array(across.scales.length);
  for (let row = 0; row < down.scales.length; row++) {
    sumRow(recipe, x, row * width, y, values);
    const scale = term === 'products' ? -down.scales[row] : down.scales[row];
    for (let column = 0; column < values.length; column++) {
      const value = offset + values[column] * (scale * across.scales[column]);
      const trusted = Math.abs(value) >= floor && Math.abs(value) <= ceiling;
      values[column] = !trusted ? NaN : root ? Math.sqrt(value) : value;
    }
    visit(row, values);
  }
}

/** The batch kernels in plain JavaScript. */
export const jsBatch: BatchKernels = {
  measure(recipe, down, across, out, stride) {
    let doubtful = false;
    forEachRow(recipe, down, across, (row, values) => {
      out.set(values, row * stride);
      doubtful ||= values.includes(NaN);
    });
    return doubtful;
  },

  screen(recipe, down, across, limits) {
    const positions: number[] = [];
    const kept: number[] = [];
    forEachRow(recipe, down, across, (row, values) => {
      for (let column = 0; column < values.length; column++) {
        if (values[column] > limits[column]) continue;
        positions.push(row * MAX_ACROSS + column);
        kept.push(values[column]);
      }
    });
    return { positions: new Int32Array(positions), values: new Float64Array(kept) };
  },

  allocate: () => undefined,
};
