import { describe, NormkitError, showList } from '../errors.js';
import { gather } from './gather.js';
import { indexAt } from './shape.js';
import { isList, type Store } from './store.js';
import type { RowsView } from './view.js';

type Nested = ArrayLike<unknown>;

function checkNesting(level: unknown, shape: readonly number[], index: number[]): void {
  const depth = index.length;
  if (!isList(level) || level.length !== shape[depth]) {
    const found = isList(level) ? `has length ${level.length}` : `is ${describe(level)}`;
    throw new NormkitError(
      'RAGGED',
      `Shape ${showList(shape)} needs an array of length ${shape[depth]} at index ${showList(index)}, but that ${found}. Make all rows alike.`,
    );
  }
  if (depth === shape.length - 1) return;
  const holdsRows = depth === shape.length - 2;
  for (let i = 0; i < level.length; i++) {
    const child = level[i];
    if (holdsRows && isList(child) && child.length === shape[depth + 1]) continue;
    checkNesting(child, shape, [...index, i]);
  }
}

/** Nested arrays, addressed in row-major order. */
export class RowsStore implements Store {
  private readonly rows: Nested;
  private readonly outer: readonly number[];
  private readonly width: number;
  private readonly index: number[] = [];

  constructor({ rows, shape }: RowsView) {
    checkNesting(rows, shape, []);
    this.rows = rows;
    this.outer = shape.slice(0, -1);
    this.width = shape[shape.length - 1];
  }

  /** The innermost array with this row-major number. */
  row(number: number): Nested {
    if (this.outer.length === 1) return this.rows[number] as Nested;
    let level = this.rows;
    for (const i of indexAt(this.outer, number, this.index)) level = level[i] as Nested;
    return level;
  }

  element(address: number): unknown {
    const number = Math.floor(address / this.width);
    return this.row(number)[address - number * this.width];
  }

  gather(address: number, stride: number, count: number, out: Float64Array, at: number): boolean {
    const { width } = this;
    for (let done = 0; done < count; ) {
      const next = address + done * stride;
      const number = Math.floor(next / width);
      const column = next - number * width;
      const run = stride === 1 ? Math.min(count - done, width - column) : 1;
      if (!gather(this.row(number), column, 1, run, out, at + done)) return false;
      done += run;
    }
    return true;
  }
}
