// Measures every slice along some axes, choosing the walk that follows the storage.
import { floorFor } from '@normkit/kernels/internal';
import type { Distance } from '../protocol/descriptor.js';
import type { Expression } from '../read/expression.js';
import { checkResult } from '../support/checks.js';
import { BLOCK } from '../support/scratch.js';
import { columnPowers } from './columns.js';
import { finishPowerSums } from './power-sum.js';
import { rowPowers } from './row-powers.js';
import { asRealParts } from './sizes.js';
import { Slices } from './slice-plan.js';
import { lineFolder, linesOf } from './sparse-lines.js';
import { mendUnderflows } from './underflow.js';

/** A way to measure slices that are not empty. It tells whether it did. */
export type Walk = (slices: Slices) => boolean;

/** The walk to try first for a norm that was defined. It is handed in, so that a bundle of p-norms alone leaves it out. */
export const walks: WeakMap<Distance, Walk> = /* @__PURE__ */ new WeakMap();

function walkPowers(slices: Slices): boolean {
  const { descriptor, x, rows, length, width, out, measure } = slices;
  const { power } = descriptor;
  // A slice of one element is measured directly, since a power and its root would each round.
  if (power === undefined || x.sparse || (power !== 2 && length === 1)) return false;
  if (width > 1) {
    columnPowers(power, x.permute(slices.stacked), width, out);
    finishPowerSums(power, out, floorFor(x.a.store.floats), measure);
  } else if (length <= BLOCK || rows.floats()) rowPowers(power, rows, out, measure);
  else return false;
  if (power < 1) mendUnderflows(descriptor, x, out, measure);
  return true;
}

function walkSparse(slices: Slices): boolean {
  const { descriptor, rows, others, rank } = slices;
  const { name, reduction } = descriptor;
  const lines = reduction && !others && rows.plain && rank === 1 && linesOf(rows.a);
  if (!lines) return false;
  const foldLine = lineFolder(reduction, lines);
  slices.measureEach((line) => {
    const state = foldLine(line, line + 1);
    return state === undefined ? state : checkResult(name, reduction.finish(state));
  });
  return true;
}

/**
 * One result per slice along `axes`, in row-major order of the other axes.
 * A norm measures `x`; any other distance measures from `x` to `y`.
 */
export function measureSlices(
  descriptor: Distance,
  axes: readonly number[],
  x: Expression,
  y?: Expression,
  walk: Walk | undefined = walks.get(descriptor),
): Float64Array {
  const parts = descriptor.power === 2 && asRealParts(x);
  if (parts) return measureSlices(descriptor, [...axes, x.shape.length], parts, y, walk);
  const slices = new Slices(descriptor, axes, x, y);
  const { out } = slices;
  if (x.size === 0) {
    // Empty slices are all alike, and room that stays zero costs nothing.
    const result = out.length > 0 ? slices.measure(0) : 0;
    if (result !== 0) out.fill(result);
  } else if (!(walk?.(slices) || walkPowers(slices) || walkSparse(slices))) slices.measureEach();
  return slices.results();
}
