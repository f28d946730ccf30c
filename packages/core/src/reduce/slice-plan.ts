// How the slices of an operand lie in its storage.
import type { Distance } from '../protocol/descriptor.js';
import type { Expression } from '../read/expression.js';
import { denseGrid } from '../read/views/grid.js';
import { sizeOf } from '../read/views/shape.js';
import { allocate } from '../support/allocate.js';

/** The slices along some axes, of `x` for a norm, and of `x` against `y` for any other distance. */
export class Slices {
  /** One result per slice, in the order of `rows`. */
  readonly out: Float64Array;
  /** The number of axes that are kept. */
  readonly rank: number;
  /** The number of elements in a slice. */
  readonly length: number;
  /** `x` and `y` with the kept axes first, so that each slice is a row. */
  readonly rows: Expression;
  readonly others: Expression | undefined;
  /** How many slices lie side by side in the storage. Above 1, they are the columns of a stack of matrices. */
  readonly width: number;
  /** The axes in the order that makes that stack. */
  readonly stacked: readonly number[];
  private readonly kept: readonly number[];

  constructor(
    readonly descriptor: Distance,
    axes: readonly number[],
    readonly x: Expression,
    readonly y?: Expression,
  ) {
    const order = x.storageOrder();
    const kept = order.filter((axis) => !axes.includes(axis));
    // A reduction takes its elements in any order; other descriptors need the axes as they were given.
    const reduced = descriptor.reduction ? order.filter((axis) => axes.includes(axis)) : axes;
    const inner = order.slice(order.findLastIndex((axis) => axes.includes(axis)) + 1);
    const sizeAlong = (some: readonly number[]): number => sizeOf(some.map((axis) => x.shape[axis]));
    this.kept = kept;
    this.out = allocate(sizeAlong(kept));
    this.rank = kept.length;
    this.length = sizeAlong(axes);
    this.rows = x.permute([...kept, ...reduced]);
    this.others = y?.permute([...kept, ...reduced]);
    this.width = sizeAlong(inner);
    this.stacked = [...kept.slice(0, kept.length - inner.length), ...reduced, ...inner];
  }

  /** One slice's result, by the descriptor's definition. */
  readonly measure = (slice: number): number =>
    this.descriptor.measure(this.rows.slice(slice, this.rank), this.others?.slice(slice, this.rank));

  /** Measures every slice with `direct`, or where that gives nothing by the definition. */
  measureEach(direct?: (slice: number) => number | undefined): void {
    const { out } = this;
    for (let slice = 0; slice < out.length; slice++) out[slice] = direct?.(slice) ?? this.measure(slice);
  }

  /** The results, in row-major order of the kept axes. */
  results(): Float64Array {
    const { out, kept } = this;
    if (kept.length < 2 || out.length === 0) return out;
    const shape = this.rows.shape.slice(0, this.rank);
    const ascending = [...kept.keys()].sort((i, j) => kept[i] - kept[j]);
    const grid = denseGrid(out, shape).pick(
      ascending,
      ascending.map((i) => shape[i]),
    );
    if (grid.floats(0, out.length)) return out;
    const reordered = allocate(out.length);
    grid.gather(0, reordered);
    return reordered;
  }
}
