// Reads a vector or a small matrix without building a grid, which takes microseconds: the rows "3×3" and "4×4" of the
// suite `plain`, and the small cells of the grid. Whatever is odd or wrong is declined, for the general path to judge.
import type { Floats } from '@normkit/kernels';
import type { StridedView, View } from '../protocol/view.js';
import { isExpression } from '../read/expression.js';
import { storageTypeOf } from '../read/values/storage.js';
import { gather, gatherArray, startsWithNumber } from '../read/views/gather.js';
import { type Grid, gridOf } from '../read/views/grid.js';
import { isList } from '../read/views/store.js';
import { BLOCK } from '../support/scratch.js';
import { Prefixes } from './prefixes.js';

/** The most elements of a matrix, or of a sparse vector, that are copied. Any other vector may fill a block. */
export const SMALL = 1024;

const NOTHING = /* @__PURE__ */ new Float64Array(0);
const isWhole = (value: unknown): value is number => typeof value === 'number' && (value | 0) === value;

/** The kind of a typed array from any realm; undefined for anything else. */
const tagOf = (list: unknown): string | undefined =>
  list instanceof Float64Array
    ? 'Float64Array'
    : ArrayBuffer.isView(list)
      ? (list as Floats)[Symbol.toStringTag]
      : undefined;

/** A value of one or two axes, as gapless floats in row-major order. */
export class FlatCopy {
  rank = 0;
  /** A vector is one row. */
  height = 0;
  width = 0;
  /** Whether the value is stored as float32. */
  narrow = false;
  /** The elements: the value's own array where that will do. */
  values: Floats = NOTHING;
  readonly wide: Prefixes<Float64Array> = new Prefixes(new Float64Array(BLOCK));
  private readonly line = new Prefixes(new Float64Array(BLOCK));
  private narrowed: Prefixes<Float32Array> | undefined = undefined;

  /** Whether it is a vector, or a single row or column. */
  get isVector(): boolean {
    return this.height === 1 || this.width === 1;
  }

  /** Reads `value`, whose view is given unless it is a list or an operand, and tells whether it could. */
  read(value: unknown, view: View | undefined): boolean {
    if (view === undefined) {
      if (Array.isArray(value) && !startsWithNumber(value)) {
        const first: unknown = value[0];
        return isList(first) && this.readRows(value, value.length, first.length);
      }
      if (Array.isArray(value)) {
        const out = this.fit(1, 1, value.length);
        this.narrow = false;
        return out !== undefined && gatherArray(value, 0, out.length, out, 0);
      }
      if (ArrayBuffer.isView(value)) return this.readTyped(value as Floats);
      return isExpression(value) && value.plain && this.readGrid(value.a, value.a.store.floats instanceof Float32Array);
    }
    const shape = view?.shape;
    if (!Array.isArray(shape) || shape.length < 1 || shape.length > 2) return false;
    if (view.layout === 'strided') return this.readStrided(view);
    if (view.layout === 'rows') {
      const { rows } = view;
      if (shape.length === 2) return Array.isArray(rows) && this.readRows(rows, shape[0], shape[1]);
      return isList(rows) && rows.length === shape[0] && this.read(rows, undefined) && this.rank === 1;
    }
    if (shape[0] * (shape[1] ?? 1) > (view.layout === 'sparse' ? SMALL : BLOCK)) return false;
    return this.readGrid(gridOf(view), storageTypeOf(view) === Float32Array);
  }

  /** The elements as float32 or as float64. */
  floats(narrow: boolean): Floats {
    const { values } = this;
    if (values instanceof Float32Array === narrow) return values;
    if (narrow) this.narrowed ??= new Prefixes(new Float32Array(BLOCK));
    const out = (narrow ? (this.narrowed as Prefixes<Floats>) : this.wide).first(values.length);
    if (out.length > 16) out.set(values);
    else for (let i = 0; i < out.length; i++) out[i] = values[i];
    return out;
  }

  /** A copy of row or column `index`, as `axis` is 1 or 0, which holds until the next is taken. */
  slice(axis: number, index: number): Float64Array {
    if (index === 0) this.values = this.floats(false);
    const { values, width } = this;
    const out = this.line.first(axis === 1 ? width : this.height);
    const step = axis === 1 ? 1 : width;
    for (let i = 0, from = axis === 1 ? index * width : index; i < out.length; i++, from += step) out[i] = values[from];
    return out;
  }

  /** Takes a shape, and gives the room for it; undefined if it is empty or too large. */
  private fit(rank: number, height: unknown, width: unknown): Float64Array | undefined {
    if (!(isWhole(height) && isWhole(width) && height > 0 && width > 0)) return undefined;
    if (height * width > (height === 1 || width === 1 ? BLOCK : SMALL)) return undefined;
    this.rank = rank;
    this.height = height;
    this.width = width;
    const out = this.wide.first(height * width);
    this.values = out;
    return out;
  }

  private readTyped(list: ArrayLike<unknown>): boolean {
    const out = this.fit(1, 1, list.length);
    this.narrow = tagOf(list) === 'Float32Array';
    if (out === undefined || !(list instanceof Float64Array || list instanceof Float32Array)) {
      return out !== undefined && gather(list, 0, 1, out.length, out, 0);
    }
    this.values = list;
    return true;
  }

  private readRows(rows: readonly unknown[], height: number, width: number): boolean {
    const out = this.fit(2, height, width);
    if (out === undefined || rows.length !== height) return false;
    const count = this.width;
    let narrow = true;
    for (let i = 0; i < height; i++) {
      const row = rows[i];
      if (Array.isArray(row)) {
        narrow = false;
        if (i === 0 && !startsWithNumber(row)) return false;
        if (row.length !== count || !gatherArray(row, 0, count, out, i * count)) return false;
      } else if (row instanceof Float64Array) {
        narrow = false;
        if (row.length !== count) return false;
        if (count > 32) out.set(row, i * count);
        else for (let j = 0; j < count; j++) out[i * count + j] = row[j];
      } else {
        if (!ArrayBuffer.isView(row) || (row as Floats).length !== count) return false;
        narrow &&= row instanceof Float32Array || tagOf(row) === 'Float32Array';
        if (!gather(row as Floats, 0, 1, count, out, i * count)) return false;
      }
    }
    this.narrow = narrow;
    return true;
  }

  private readStrided({ data, shape, strides, offset, complex }: StridedView): boolean {
    const rank = shape.length;
    if (complex || !Array.isArray(strides) || strides.length !== rank) return false;
    const out = this.fit(rank, rank === 1 ? 1 : shape[0], shape[rank - 1]);
    const { height, width } = this;
    const gap = strides[0];
    const step = strides[rank - 1];
    if (out === undefined || !(isWhole(gap) && isWhole(step) && isWhole(offset))) return false;
    const gapless = step === 1 && (height === 1 || gap === width);
    this.narrow = data instanceof Float32Array || tagOf(data) === 'Float32Array';
    if (
      gapless &&
      offset === 0 &&
      (data instanceof Float64Array || data instanceof Float32Array) &&
      data.length === out.length
    ) {
      this.values = data;
      return true;
    }
    const down = gap * (height - 1);
    const across = step * (width - 1);
    if (offset + Math.min(down, 0) + Math.min(across, 0) < 0) return false;
    if (!(offset + Math.max(down, 0) + Math.max(across, 0) < data?.length)) return false;
    if (Array.isArray(data) && !startsWithNumber(data)) return false;
    if (gapless || width === 1) return gather(data, offset, gapless ? 1 : gap, out.length, out, 0);
    for (let i = 0; i < height; i++) if (!gather(data, offset + i * gap, step, width, out, i * width)) return false;
    return true;
  }

  private readGrid(grid: Grid, narrow: boolean): boolean {
    const { shape } = grid;
    const out = shape.length > 2 ? undefined : this.fit(shape.length, shape.at(-2) ?? 1, shape.at(-1));
    this.narrow = narrow;
    return out !== undefined && (out.length <= SMALL || !grid.store.skipUnstored) && grid.gather(0, out);
  }
}

// A stack, because a callback may itself call norm. One that an exception keeps from being returned is collected.
const spare: FlatCopy[] = [];

/** Borrows room for a copy. */
export function borrowCopy(): FlatCopy {
  return spare.pop() ?? new FlatCopy();
}

/** Returns it, holding on to nothing of the user's. */
export function releaseCopy(copy: FlatCopy): void {
  copy.values = NOTHING;
  spare.push(copy);
}
