/** The number of elements that are gathered at a time: 64 kB, which stays in cache and dwarfs the cost of a call. */
export const BLOCK = 8192;

/** A reusable float64 block. */
export class Scratch {
  private readonly whole = new Float64Array(BLOCK);
  private part = this.whole;

  /** The first `count` elements. The last such view is kept, since a hot loop asks for one length. */
  first(count: number): Float64Array {
    if (count === BLOCK) return this.whole;
    if (count !== this.part.length) this.part = this.whole.subarray(0, count);
    return this.part;
  }
}

// A stack rather than one buffer, because a callback may itself call norm.
const spare: Scratch[] = [];

/** Borrows a block. One that an exception keeps from being returned is simply collected. */
export function borrow(): Scratch {
  return spare.pop() ?? new Scratch();
}

/** Returns a borrowed block. */
export function release(scratch: Scratch): void {
  spare.push(scratch);
}
