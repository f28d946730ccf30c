import type { SparseView } from '../../protocol/view.js';
import { checkHeap } from '../../support/allocate.js';
import { NormkitError, showList } from '../../support/errors.js';
import type { Store } from './store.js';
import { transposeSparse } from './transpose.js';

function badSparse({ shape }: SparseView, fault: string): NormkitError {
  return new NormkitError('BAD_VIEW', `The sparse matrix of shape ${showList(shape)} ${fault}. Rebuild it.`);
}

/** The slots of a column's entries, by ascending row. */
function sortSlots({ rowIndices, columnStarts }: SparseView, column: number): number[] {
  checkHeap(columnStarts[column + 1] - columnStarts[column], 0, 'the order of a sparse column', 'Sort its rows.');
  const slots: number[] = [];
  for (let slot = columnStarts[column]; slot < columnStarts[column + 1]; slot++) slots.push(slot);
  return slots.sort((a, b) => rowIndices[a] - rowIndices[b]);
}

/** Checks the structure, and tells whether every column lists its rows in order. */
function checkStructure(view: SparseView): boolean {
  const { shape, values, rowIndices, columnStarts } = view;
  const stored = Math.min(rowIndices.length, (values ?? rowIndices).length);
  if (shape.length !== 2 || columnStarts[0] !== 0) throw badSparse(view, 'needs two axes and a first start of 0');
  let sorted = true;
  for (let column = 0; column < shape[1]; column++) {
    const start = columnStarts[column];
    const end = columnStarts[column + 1];
    if (!(Number.isInteger(end) && start <= end && end <= stored))
      throw badSparse(view, `ends column ${column} at ${end}`);
    let ascending = true;
    for (let slot = start; slot < end; slot++) {
      const row = rowIndices[slot];
      if (!(Number.isInteger(row) && row >= 0 && row < shape[0])) throw badSparse(view, `stores [${row}, ${column}]`);
      ascending &&= slot === start || rowIndices[slot - 1] < row;
    }
    if (ascending) continue;
    sorted = false;
    const rows = sortSlots(view, column).map((slot) => rowIndices[slot]);
    const repeated = rows.find((row, i) => row === rows[i - 1]);
    if (repeated !== undefined) throw badSparse(view, `stores [${repeated}, ${column}] twice`);
  }
  return sorted;
}

/** Compressed sparse columns, addressed in column-major order. */
export class SparseStore implements Store {
  readonly sorted: boolean;
  private readonly height: number;
  private transposed: SparseStore | undefined;
  // Unsorted columns are ordered one at a time, so that reading allocates no more than the longest.
  private orderedColumn = -1;
  private order: number[] = [];
  private last = 0;

  constructor(private readonly view: SparseView) {
    this.sorted = checkStructure(view);
    this.height = view.shape[0];
  }

  /** The slot of the entry that comes `rank`-th when each column is in order. */
  private slot(column: number, rank: number): number {
    if (this.sorted) return rank;
    if (column !== this.orderedColumn) {
      this.order = sortSlots(this.view, column);
      this.orderedColumn = column;
    }
    return this.order[rank - this.view.columnStarts[column]];
  }

  /** The slot of a column's first entry at or below `row`, or -1. */
  private search(column: number, row: number): number {
    const { rowIndices, columnStarts } = this.view;
    const end = columnStarts[column + 1];
    let low = columnStarts[column];
    let high = end;
    // A walk in storage order asks for the entry that it last found, or the next.
    const { last } = this;
    if (last >= low && last < end && rowIndices[this.slot(column, last)] <= row) {
      low = rowIndices[this.slot(column, last)] < row ? last + 1 : last;
      if (low === end || rowIndices[this.slot(column, low)] >= row) high = low;
    }
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (rowIndices[this.slot(column, middle)] < row) low = middle + 1;
      else high = middle;
    }
    this.last = low;
    return low < end ? this.slot(column, low) : -1;
  }

  /** The same element's address in the transpose. */
  private mirror(address: number): number {
    const column = Math.floor(address / this.height);
    return (address - column * this.height) * this.view.shape[1] + column;
  }

  compressed(asStored: boolean): SparseView {
    return asStored ? this.view : (this.transposed?.view ?? transposeSparse(this.view));
  }

  element(address: number): unknown {
    if (this.transposed) return this.transposed.element(this.mirror(address));
    const { values, rowIndices } = this.view;
    const column = Math.floor(address / this.height);
    const row = address - column * this.height;
    const slot = this.search(column, row);
    if (slot < 0 || rowIndices[slot] !== row) return 0;
    return values ? values[slot] : 1;
  }

  skipUnstored(address: number, stride: number, count: number): number {
    if (stride === 0) return 0;
    if (stride !== 1) {
      this.transposed ??= new SparseStore(transposeSparse(this.view));
      return this.transposed.skipUnstored(this.mirror(address), 1, count);
    }
    const { height } = this;
    for (let column = Math.floor(address / height); column * height < address + count; column++) {
      const slot = this.search(column, address - column * height);
      if (slot >= 0) return Math.min(count, column * height + this.view.rowIndices[slot] - address);
    }
    return count;
  }

  gather(address: number, stride: number, count: number, out: Float64Array, at: number): boolean {
    out.fill(0, at, at + count);
    for (let i = 0; i < count; i++) {
      i += this.skipUnstored(address + i * stride, stride, count - i);
      if (i === count) break;
      const value = this.element(address + i * stride);
      if (typeof value !== 'number') return false;
      out[at + i] = value;
    }
    return true;
  }
}
