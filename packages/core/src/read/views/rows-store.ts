import type { Floats } from '@normkit/kernels';
import type { RowsView } from '../../protocol/view.js';
import { describe, NormkitError, showList } from '../../support/errors.js';
import { checkAttached } from './detached.js';
import { BULK, gather, gatherArray, startsWithNumber } from './gather.js';
import { indexAt } from './shape.js';
import { isFloats, isList, type Store } from './store.js';

type Nested = ArrayLike<unknown>;

/** The length of a list, or -1. The common types come first, each read at a site that has met no other. */
function lengthOf(value: unknown): number {
  if (Array.isArray(value)) return value.length;
  if (value instanceof Float64Array || value instanceof Float32Array) return value.length;
  return isList(value) ? value.length : -1;
}

function checkNesting(level: unknown, shape: readonly number[], index: number[]): void {
  const depth = index.length;
  checkAttached(level);
  if (lengthOf(level) !== shape[depth]) {
    const found = isList(level) ? `has length ${level.length}` : `is ${describe(level)}`;
    throw new NormkitError(
      'RAGGED',
      `Shape ${showList(shape)} needs an array of length ${shape[depth]} at index ${showList(index)}, but that ${found}. Make all rows alike, without cycles.`,
    );
  }
  if (depth === shape.length - 1) return;
  const width = (depth === shape.length - 2 && shape[depth + 1]) || NaN;
  for (let i = 0, count = shape[depth]; i < count; i++) {
    const child = (level as Nested)[i];
    if (lengthOf(child) !== width) checkNesting(child, shape, [...index, i]);
  }
}

/** Nested arrays, addressed in row-major order. */
export class RowsStore implements Store {
  private readonly rows: Nested;
  private readonly outer: readonly number[];
  private readonly width: number;
  private readonly index: number[] = [];
  private readonly holdsObjects: boolean;

  constructor({ rows, shape }: RowsView) {
    checkNesting(rows, shape, []);
    this.rows = rows;
    this.outer = shape.slice(0, -1);
    this.width = shape[shape.length - 1];
    const first = shape.includes(0) ? undefined : this.row(0);
    this.holdsObjects = Array.isArray(first) && !startsWithNumber(first);
  }

  /** The innermost array with this row-major number. */
  row(number: number): Nested {
    if (this.outer.length === 1) return this.rows[number] as Nested;
    let level = this.rows;
    for (const i of indexAt(this.outer, number, this.index)) level = level[i] as Nested;
    return level;
  }

  floatsAt(address: number, count: number): Floats | undefined {
    const row = count === this.width && address % count === 0 && this.row(address / count);
    return isFloats(row) ? row : undefined;
  }

  element(address: number): unknown {
    const number = Math.floor(address / this.width);
    return this.row(number)[address - number * this.width];
  }

  gather(address: number, stride: number, count: number, out: Float64Array, at: number): boolean {
    if (this.holdsObjects) return false;
    if (stride === 1) return this.gatherAcross(address, count, out, at);
    const first = Math.floor(address / this.width) | 0;
    const column = (address - first * this.width) | 0;
    for (let i = 0; i < count; i++) {
      const value = stride === this.width ? this.row(first + i)[column] : this.element(address + i * stride);
      if (typeof value !== 'number') return false;
      out[at + i] = value;
    }
    return true;
  }

  private gatherAcross(address: number, count: number, out: Float64Array, start: number): boolean {
    const { width } = this;
    const flat = this.outer.length === 1 && (this.rows as Nested[]);
    let number = Math.floor(address / width);
    let column = (address - number * width) | 0;
    for (let at = start | 0, end = (start + count) | 0; at < end; column = 0) {
      const row = flat ? flat[number++] : this.row(number++);
      const run = Math.min(end - at, width - column);
      if (Array.isArray(row)) {
        if (!gatherArray(row, column, run, out, at)) return false;
      } else if (row instanceof Float64Array || row instanceof Float32Array) {
        if (run >= BULK) out.set(run === width ? row : row.subarray(column, column + run), at);
        else for (let i = 0; i < run; i++) out[at + i] = row[column + i];
      } else if (!gather(row, column, 1, run, out, at)) return false;
      at += run;
    }
    return true;
  }
}
