import type { Floats } from '@normkit/kernels';
import type { SparseView, View } from '../../protocol/view.js';
import { describe, NormkitError } from '../../support/errors.js';
import { BLOCK } from '../../support/scratch.js';
import { BULK } from './gather.js';
import { getterStore } from './getter-store.js';
import { RowsStore } from './rows-store.js';
import { checkShape, rowMajorStrides } from './shape.js';
import type { Store } from './store.js';
import { BufferStore, checkBounds, complexStore } from './strided-store.js';
import { copyTile, MOST_TILED } from './tile.js';

/** A shape laid over a store. A position is an element's number in row-major order of that shape. */
export class Grid {
  /** The number of consecutive positions that are evenly spaced in the store. */
  readonly run: number;
  /** Their spacing. */
  readonly step: number;
  /** The number of leading axes outside a run. */
  private readonly outerRank: number;
  /** The grid of the user's own value, whose indices errors quote. */
  readonly root: Grid;

  constructor(
    readonly store: Store,
    readonly shape: readonly number[],
    readonly strides: readonly number[],
    readonly offset: number,
    root?: Grid,
  ) {
    let run = 1;
    let step = 1;
    let axis = shape.length - 1;
    for (; axis >= 0; axis--) {
      if (shape[axis] === 1) continue;
      if (run === 1) step = strides[axis];
      // A sparse run may cross from one column to the next, but not from one row to the next.
      else if (strides[axis] !== run * step || (step !== 1 && store.skipUnstored)) break;
      run *= shape[axis];
    }
    this.run = run;
    this.step = step;
    this.outerRank = axis + 1;
    this.root = root ?? this;
  }

  /** Another grid over the same store. */
  with(shape: readonly number[], strides: readonly number[], offset: number = this.offset): Grid {
    return new Grid(this.store, shape, strides, offset, this.root);
  }

  /** The grid whose axis i is this one's `axes[i]`. An axis of -1 adds one that repeats, sized by `shape`. */
  pick(axes: readonly number[], shape: readonly number[]): Grid {
    return this.with(
      shape,
      axes.map((axis) => this.strides[axis] ?? 0),
    );
  }

  /** This grid in a matching shape: a vector as one row or column, or the reverse, or a scalar repeated. */
  fitTo(shape: readonly number[]): Grid {
    if (shape.length === this.shape.length) return this;
    const step = this.shape.length === 0 ? 0 : this.step;
    return this.with(
      shape,
      shape.map(() => step),
    );
  }

  /** The store's address of a position. */
  address(position: number): number {
    let rest = this.outerRank === 0 ? 0 : Math.floor(position / this.run);
    let address = this.offset + (position - rest * this.run) * this.step;
    for (let axis = this.outerRank - 1; rest > 0; axis--) {
      const outer = Math.floor(rest / this.shape[axis]);
      address += (rest - outer * this.shape[axis]) * this.strides[axis];
      rest = outer;
    }
    return address;
  }

  /** The index, in the user's value, of a position. */
  locate(position: number): number[] {
    const { shape, strides, offset } = this.root;
    const index = shape.map(() => 0);
    // Counted from the lowest address, the digits come off from the widest stride down.
    let rest = strides.reduce((sum, stride, axis) => sum - Math.min(stride, 0) * (shape[axis] - 1), 0);
    rest += this.address(position) - offset;
    for (const axis of [...shape.keys()].sort((a, b) => Math.abs(strides[b]) - Math.abs(strides[a]))) {
      const spacing = Math.abs(strides[axis]);
      const digit = spacing && Math.min(Math.floor(rest / spacing), shape[axis] - 1);
      rest -= digit * spacing;
      index[axis] = strides[axis] < 0 ? shape[axis] - 1 - digit : digit;
    }
    return index;
  }

  /** The element at a position, as stored. */
  element(position: number): unknown {
    return this.store.element(this.address(position));
  }

  /** The storage of `count` positions from `start`, if it is adjacent float data. */
  floats(start: number, count: number): Floats | undefined {
    const { store } = this;
    if (this.step !== 1 || (start % this.run) + count > this.run) return undefined;
    const address = this.address(start);
    const { floats } = store;
    if (floats === undefined) return store.floatsAt?.(address, count);
    return count === floats.length ? floats : floats.subarray(address, address + count);
  }

  /** Fills `out` with the positions from `start`; false on meeting an element that is not a plain number. */
  gather(start: number, out: Float64Array): boolean {
    const { store, run, step } = this;
    const { floats } = store;
    // The axis just outside a run spaces this many runs evenly.
    const lines = this.shape[this.outerRank - 1] ?? 1;
    const gap = this.strides[this.outerRank - 1] ?? 0;
    for (let at = 0, left = run - (start % run); at < out.length; left = run) {
      const address = this.address(start + at);
      const count = Math.min(left, out.length - at);
      const height =
        count < run || lines === 1
          ? 1
          : Math.min(Math.floor((out.length - at) / run), lines - (((start + at) / run) % lines));
      if (height > 3 && floats && floats.length <= MOST_TILED && (run < BULK || (step !== 1 && step !== 0))) {
        copyTile(floats, address, gap, step, height, run, out, at);
      } else {
        for (let i = 0; i < height; i++)
          if (!store.gather(address + i * gap, step, count, out, at + i * run)) return false;
      }
      at += height * count;
    }
    return true;
  }

  /** The most positions to gather at once: a block, less what would cut a group of four runs. */
  get span(): number {
    return BLOCK - (BLOCK % (4 * this.run)) || BLOCK;
  }

  /** The first position in `start..end` that is stored, which is every one unless sparse; `end` if none. */
  nextStored(start: number, end: number): number {
    let position = start;
    while (position < end && this.store.skipUnstored) {
      const count = Math.min(this.run - (position % this.run), end - position);
      const skipped = this.store.skipUnstored(this.address(position), this.step, count);
      position += skipped;
      if (skipped < count) break;
    }
    return position;
  }
}

/** A gapless row-major grid over `data`. */
export function denseGrid(data: ArrayLike<unknown>, shape: readonly number[]): Grid {
  return new Grid(new BufferStore(data), shape, rowMajorStrides(shape), 0);
}

/**
 * Only an adapter can show a sparse view, so registering one brings their reader, as does defining a norm. It is thus
 * always there, except in a bundle that has done neither, which it would cost a kilobyte.
 */
export const layouts: { sparse?: (view: SparseView) => Grid } = {};

/** Checks a view and lays a grid over it. */
export function gridOf(view: View): Grid {
  const shape = view?.shape;
  checkShape(shape);
  switch (view.layout) {
    case 'strided':
      checkBounds(view);
      return new Grid(
        view.complex ? complexStore(view.data) : new BufferStore(view.data),
        shape,
        view.strides,
        view.offset,
      );
    case 'rows':
      return new Grid(new RowsStore(view), shape, rowMajorStrides(shape), 0);
    case 'sparse':
      if (layouts.sparse) return layouts.sparse(view);
      throw new NormkitError('BAD_VIEW', 'Register the adapter with this copy of the core.');
    case 'getter':
      return new Grid(getterStore(view), shape, rowMajorStrides(shape), 0);
    default:
      throw new NormkitError('BAD_VIEW', `A view cannot have ${describe((view as View).layout)} as its layout.`);
  }
}
