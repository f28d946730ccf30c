import { sumTerm } from '../lines/js.js';
import { termRow } from '../terms.js';
import { type Block, type Lanes, MAX_ACROSS, type TermKernels, type TermRecipe } from './contract.js';

// The loop over terms stays fast by only ever meeting one type of array.
const widened = (data: Lanes): Float64Array => (data instanceof Float64Array ? data : new Float64Array(data));

function forEachRow(
  recipe: TermRecipe,
  down: Block,
  across: Block,
  visit: (row: number, values: Float64Array) => void,
): void {
  const { term, power = 0, weights, width, root, offset, floor, ceiling } = recipe;
  const [x, y] = [widened(down.data), widened(across.data)];
  const summed = termRow(term);
  const values = new Float64Array(across.scales.length);
  for (let row = 0; row < down.scales.length; row++) {
    const scale = term === 'products' ? -down.scales[row] : down.scales[row];
    for (let column = 0; column < values.length; column++) {
      const sum = sumTerm(summed, power, weights, x, row * width, y, column * width, width);
      const value = offset + sum * (scale * across.scales[column]);
      const trusted = Math.abs(value) >= floor && Math.abs(value) <= ceiling;
      values[column] = !trusted ? NaN : root ? Math.sqrt(value) : value;
    }
    visit(row, values);
  }
}

/** The batch kernels in plain JavaScript. */
export const jsBatch: TermKernels = {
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
