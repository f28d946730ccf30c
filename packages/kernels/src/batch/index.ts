import { Family } from '../family.js';
import { termRow } from '../terms.js';
import {
  type Block,
  type Hits,
  type Lanes,
  type LanesType,
  MAX_ACROSS,
  MAX_BLOCK_BYTES,
  MAX_DOWN,
  MAX_ROW_BYTES,
  type Recipe,
  TERMS,
  type Term,
  type TermKernels,
  type TermRecipe,
} from './contract.js';
import { jsBatch } from './js.js';
import { compileBatch } from './wasm.js';

const batch: Family<TermKernels> = /* @__PURE__ */ new Family('batch', jsBatch, compileBatch);
// Kernels that others register as `batch` know only what a `Recipe` can say, so the rest has a slot of its own.
const furtherTerms: Family<TermKernels> = /* @__PURE__ */ new Family('terms', jsBatch, () => batch.wasm());

function kernelsFor({ term, weights }: TermRecipe): TermKernels {
  return (TERMS.includes(term as Term) && !weights ? batch : furtherTerms).current();
}

function fits({ data, scales }: Block, width: number, most: number): boolean {
  const count = scales.length;
  return count > 0 && count <= most && data.length === count * width && data.byteLength <= MAX_BLOCK_BYTES;
}

function check({ term, width, run, weights }: TermRecipe, down: Block, across: Block): void {
  const type = down.data[Symbol.toStringTag];
  if (type !== across.data[Symbol.toStringTag] || (type === 'Int32Array') !== (term === 'bits')) {
    throw new TypeError('Both blocks must have one type: words for bits, and floats for any other term.');
  }
  if (weights ? type !== 'Float64Array' : type === 'Float32Array' && !termRow(term).narrow) {
    throw new TypeError(`The term '${term}' takes only float64 here.`);
  }
  if (weights ? weights.length !== width : termRow(term).periodic) throw new RangeError('Give one weight per element.');
  const isValid =
    width >= 1 && width * down.data.BYTES_PER_ELEMENT <= MAX_ROW_BYTES && run >= 1 && (term !== 'bits' || run < 32);
  if (!(isValid && fits(down, width, MAX_DOWN) && fits(across, width, MAX_ACROSS))) {
    throw new RangeError(
      `Cannot take ${down.scales.length}×${across.scales.length} pairs of width ${width} in runs of ${run}.`,
    );
  }
}

/** {@link measureBlocks} for any term. */
export function measureTerms(
  recipe: TermRecipe,
  down: Block,
  across: Block,
  out: Float64Array,
  stride: number,
): boolean {
  check(recipe, down, across);
  if (stride < across.scales.length || out.length < (down.scales.length - 1) * stride + across.scales.length) {
    throw new RangeError(`The values do not fit ${out.length} elements with a stride of ${stride}.`);
  }
  return kernelsFor(recipe).measure(recipe, down, across, out, stride);
}

/** {@link screenBlocks} for any term. */
export function screenTerms(recipe: TermRecipe, down: Block, across: Block, limits: Float64Array): Hits {
  check(recipe, down, across);
  if (limits.length !== across.scales.length) throw new RangeError('Each row across needs one limit.');
  return kernelsFor(recipe).screen(recipe, down, across, limits);
}

/** Writes the value of each pair to `out[down · stride + across]`. Tells whether any is doubtful. */
export function measureBlocks(recipe: Recipe, down: Block, across: Block, out: Float64Array, stride: number): boolean {
  return measureTerms(recipe, down, across, out, stride);
}

/** The pairs whose value is not above the limit of their row across, doubtful ones included. */
export function screenBlocks(recipe: Recipe, down: Block, across: Block, limits: Float64Array): Hits {
  return screenTerms(recipe, down, across, limits);
}

/** Room for rows that the kernels then read without copying, on any backend; undefined where any array must do. */
export function allocateResident(Type: LanesType, length: number): Lanes | undefined {
  return batch.current().allocate(Type, length);
}
