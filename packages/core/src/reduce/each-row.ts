// Measures rows one by one as float vectors, which spares building operands for each.
import type { Floats } from '@normkit/kernels';
import type { BlockReduction, Distance } from '../protocol/descriptor.js';
import type { Expression } from '../read/expression.js';
import type { Grid } from '../read/views/grid.js';
import { checkResult } from '../support/checks.js';
import { BLOCK, type Scratch } from '../support/scratch.js';
import { arePaired } from './fold.js';
import { sizesOf } from './sizes.js';
import { lineFolder, linesOf } from './sparse-lines.js';

/** Below this length, copying a row is cheaper than making a view of it. */
export const LONG_ROW = 48;

/** The descriptor's result for blocks, by its reduction. */
export function reducing({ name, reduction }: Distance): (x: Floats, y?: Floats) => number {
  const steps = reduction as BlockReduction<unknown>;
  return (x, y) => checkResult(name, steps.finish(steps.stepBlock(steps.start(), x, y)));
}

/** Measures a row by its number; undefined where its elements are not plain numbers. */
type MeasureRow = (row: number) => number | undefined;

/** Reads the rows of a grid where they lie, or else into `copy`. A row that is repeated is read once. */
class Rows {
  private readonly repeats: boolean;
  private own: Floats | undefined;
  private copied = false;

  constructor(
    private readonly grid: Grid,
    rank: number,
    private readonly copy: Float64Array,
  ) {
    this.repeats = !grid.strides.slice(0, rank).some(Boolean);
  }

  stored(row: number): Floats | undefined {
    const { length } = this.copy;
    if (length >= LONG_ROW && !(this.repeats && this.own)) this.own = this.grid.floats(row * length, length);
    return this.own;
  }

  /** The row in float64, after `stored`. */
  wide(row: number): Floats | undefined {
    if (this.own instanceof Float64Array) return this.own;
    if (!(this.repeats && this.copied)) this.copied = this.grid.gather(row * this.copy.length, this.copy);
    return this.copied ? this.copy : undefined;
  }
}

/**
 * How to measure the rows of `x`, or those of `x` against `y`, which have `width` elements and are numbered by the
 * first `rank` axes. Undefined unless the descriptor takes float vectors. The result uses the two blocks.
 */
export function rowMeasure(
  descriptor: Distance,
  rank: number,
  width: number,
  blocks: readonly Scratch[],
  x: Expression,
  y?: Expression,
): MeasureRow | undefined {
  const { name, reduction } = descriptor;
  if (x.sparse && (y ?? x).sparse) {
    const lines = reduction && !y && x.plain && rank === 1 ? linesOf(x.a) : undefined;
    const foldLine = reduction && lines && lineFolder(reduction, lines);
    return (row) => {
      const state = foldLine?.(row, row + 1);
      return state === undefined ? state : checkResult(name, reduction?.finish(state));
    };
  }
  // Only a reduction is sure not to care about the shape of a slice.
  const measureFloats = reduction || x.shape.length === rank + 1 ? descriptor.measureFloats : undefined;
  const measure = measureFloats ?? (reduction && reducing(descriptor));
  if (!measure || width > BLOCK) return undefined;
  const [xs, ys] = blocks.map((block) => block.first(width));
  if (!y && !(measureFloats && x.weights.length === 0 && !x.a.store.parts)) {
    const read = reduction && x.a.store.parts ? sizesOf(x) : x.gather.bind(x);
    return (row) => (read(row * width, xs) ? measure(xs) : undefined);
  }
  if (y && !(x.plain && y.plain)) return undefined;
  const other = y?.a ?? x.b;
  const [first, second] = [new Rows(x.a, rank, xs), other && new Rows(other, rank, ys)];
  return (row) => {
    let a = first.stored(row);
    let b = second?.stored(row);
    if (second ? !arePaired(a, b) : !a) {
      a = first.wide(row);
      b = second?.wide(row);
    }
    return a && (b || !second) ? measure(a, b) : undefined;
  };
}
