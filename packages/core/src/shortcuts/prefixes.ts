import type { Floats } from '@normkit/kernels';

// Making a view takes longer than measuring this many elements, so each shorter one is kept.
const KEPT = 64;

/** Storage whose first so many elements can be had as an array. */
export class Prefixes<Type extends Floats> {
  private readonly short: (Type | undefined)[] = new Array(KEPT + 1).fill(undefined);
  private last: Type;

  constructor(private readonly whole: Type) {
    this.last = whole;
  }

  /** The first `count` elements. */
  first(count: number): Type {
    const kept = count <= KEPT ? this.short[count] : this.last;
    if (kept !== undefined && (count <= KEPT || kept.length === count)) return kept;
    const part = this.whole.subarray(0, count) as Type;
    if (count <= KEPT) this.short[count] = part;
    else this.last = part;
    return part;
  }
}
