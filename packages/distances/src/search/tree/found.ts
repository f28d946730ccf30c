// The rows that one walk has found, with their keys.
import { allocateArray } from '@normkit/core/internal';

// Up to this many rows are kept in order by insertion. More are only pruned now and then.
const MOST_SORTED = 128;

/** A list that either takes all rows up to a fixed bound, or lowers the bound to keep the `k` least keys. */
export class Found {
  rows = new Int32Array(2 * MOST_SORTED);
  keys = new Float64Array(2 * MOST_SORTED);
  count = 0;
  /** The greatest key that is still wanted. */
  bound = NaN;
  private floor = NaN;
  /** The count at which to prune; 0 while the rows are in order. */
  private due = 0;

  /** Keys are kept up to `margin` times the sum of the k-th and a floor. */
  constructor(
    private readonly k: number,
    private readonly margin: number,
  ) {}

  clear(bound: number, floor: number): void {
    this.count = this.due = 0;
    this.bound = bound;
    this.floor = floor;
  }

  /** Makes room for so many more rows. It may replace both arrays. */
  reserve(more: number): void {
    const { rows, keys, count } = this;
    if (count + more <= rows.length) return;
    this.rows = allocateArray(Int32Array, 2 * (count + more), 'the rows near a query');
    this.keys = allocateArray(Float64Array, 2 * (count + more), 'the rows near a query');
    this.rows.set(rows);
    this.keys.set(keys);
  }

  /** Takes a row whose key is within the bound, and lowers that if it can. */
  rank(key: number, row: number): void {
    const { rows, keys, k } = this;
    let slot = this.count;
    let count = slot + 1;
    if (count > MOST_SORTED && this.due === 0) this.due = Math.max(k, count);
    for (; this.due === 0 && slot > 0 && keys[slot - 1] > key; slot--) {
      keys[slot] = keys[slot - 1];
      rows[slot] = rows[slot - 1];
    }
    keys[slot] = key;
    rows[slot] = row;
    if (this.due === 0 && count >= k) {
      const bound = this.margin * (keys[k - 1] + this.floor);
      while (keys[count - 1] > bound) count--;
      this.bound = bound;
    }
    this.count = count;
    if (count === this.due) this.prune();
  }

  /** Lowers the bound as far as the rows so far allow, and drops those beyond it. */
  prune(): void {
    const { rows, keys, count, k } = this;
    if (this.due === 0 || count < k) return;
    const bound = this.margin * (keys.slice(0, count).sort()[k - 1] + this.floor);
    let kept = 0;
    for (let i = 0; i < count; i++) {
      keys[kept] = keys[i];
      rows[kept] = rows[i];
      kept += +(keys[i] <= bound);
    }
    this.bound = bound;
    this.count = kept;
    this.due = 2 * kept;
  }
}
