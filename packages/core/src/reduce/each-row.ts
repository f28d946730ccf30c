// Measures slices one by one as float vectors, which spares building operands for each.
import type { Floats } from '@normkit/kernels';
import type { BlockReduction, Distance } from '../protocol/descriptor.js';
import { Expression } from '../read/expression.js';
import { checkResult } from '../support/checks.js';
import { BLOCK } from '../support/scratch.js';
import { arePaired } from './fold.js';
import { reduceColumns } from './reduce-columns.js';
import { LONG_ROW, RowReader } from './row-reader.js';
import type { Slices } from './slice-plan.js';
import { mendUnderflows } from './underflow.js';
import { walkWeighted } from './weighted-slices.js';

/** Measures a row by its number; undefined where its elements are not plain numbers. */
type MeasureRow = (row: number) => number | undefined;

/** The descriptor's result for blocks, by its reduction. */
export function reducing({ name, reduction }: Distance): (x: Floats, y?: Floats) => number {
  const steps = reduction as BlockReduction<unknown>;
  return (x, y) => checkResult(name, steps.finish(steps.stepBlock(steps.start(), x, y)));
}

/**
 * Lends `use` a way to measure the rows of `x`, or those of `x` against `y`, which have `width` elements and are
 * numbered by the first `rank` axes. Gives false instead unless the descriptor takes them as float vectors.
 */
export function withRowMeasure(
  {
    descriptor,
    rank,
    length: width,
    rows: x,
    others: y,
  }: Pick<Slices, 'descriptor' | 'rank' | 'length' | 'rows' | 'others'>,
  use: (measureRow: MeasureRow) => void,
): boolean {
  const { reduction } = descriptor;
  // Only a reduction is sure not to care about the shape of a slice.
  const measureFloats = reduction || x.shape.length === rank + 1 ? descriptor.measureFloats : undefined;
  const measure = measureFloats ?? (reduction && reducing(descriptor));
  if (!measure || width > BLOCK || (x.sparse && (y ?? x).sparse)) return false;
  const subtracts = measureFloats && x.b && x.weights.length === 0 && !x.a.store.parts;
  // Such a reduction must not be given rounded differences, products or magnitudes.
  if (reduction?.stepOperands && (x.a.store.parts || !(x.plain || subtracts))) return false;
  const [own, other] = subtracts ? [new Expression(x.a), new Expression(x.b)] : [x, y];
  const first = new RowReader(own, rank, width, reduction && !other);
  const second = other && new RowReader(other, rank, width);
  use((row) => {
    let a = first.stored(row);
    let b = second?.stored(row);
    if (second ? !arePaired(a, b) : !a) {
      a = first.wide(row);
      b = second?.wide(row);
    }
    return a && (b || !second) ? measure(a, b) : undefined;
  });
  second?.close();
  first.close();
  return true;
}

/** Whether the slices are columns that a reduction should take a tile at a time, losing nothing to rounded reals. */
function takesTiles({ descriptor: { reduction }, x, y, width, length }: Slices): boolean {
  const { floats } = x.a.store;
  // Floats are turned into rows as fast, for as long as four of those fit a block.
  if (!reduction || reduction.stepOperands || x.sparse || width === 1 || length <= (floats ? BLOCK / 4 : LONG_ROW))
    return false;
  return !reduction.stepElements || (floats !== undefined && y?.a.store.floats !== undefined);
}

/** The walk for any descriptor. It leaves to the kernels for p-norms what they do faster. */
export function walkAsFloats(slices: Slices): boolean {
  const { descriptor, x, y, length, width, stacked, out } = slices;
  if (descriptor.power !== undefined) {
    // For long rows, a kernel call that subtracts beats gathering the differences of many.
    if (!x.b || x.weights.length > 0 || x.a.store.parts || width > 1 || length <= 2 * LONG_ROW) return false;
  } else if (takesTiles(slices)) {
    reduceColumns(descriptor, width, out, x.permute(stacked), y?.permute(stacked));
    mendUnderflows(descriptor, x, out, slices.measure);
    return true;
  }
  return walkWeighted(slices, walkAsFloats) || withRowMeasure(slices, (measureRow) => slices.measureEach(measureRow));
}
