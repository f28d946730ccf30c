// The order of search results: by distance, NaN last, and then by index.
import { NormkitError } from '@normkit/core';

/** Throws `TOO_LARGE` if a row's index would not fit a result. */
export function checkRowCount(rows: number): void {
  if (rows <= 2 ** 31) return;
  throw new NormkitError('TOO_LARGE', `An index cannot count ${rows} rows. Search at most 2^31 in one call.`);
}

/** Whether one distance comes strictly before another, where NaN comes last. */
export function isNearer(distance: number, other: number): boolean {
  return distance < other || (Number.isNaN(other) && !Number.isNaN(distance));
}

/** Whether one row ranks after another. */
export function ranksAfter(distance: number, index: number, otherDistance: number, otherIndex: number): boolean {
  if (distance > otherDistance) return true;
  if (distance < otherDistance) return false;
  return isNearer(otherDistance, distance) || (index > otherIndex && !isNearer(distance, otherDistance));
}

/** Rows and their distances, side by side. */
export interface Ranked {
  readonly indices: Int32Array;
  readonly distances: Float64Array;
}

/** Puts a row in place of entry `slot` of the heap of `size` entries at `top`, whose worst row is first. */
export function sink(
  { distances, indices }: Ranked,
  top: number,
  size: number,
  slot: number,
  distance: number,
  index: number,
): void {
  for (let child = 2 * slot + 1; child < size; child = 2 * slot + 1) {
    const left = top + child;
    if (child + 1 < size && ranksAfter(distances[left + 1], indices[left + 1], distances[left], indices[left])) child++;
    if (!ranksAfter(distances[top + child], indices[top + child], distance, index)) break;
    distances[top + slot] = distances[top + child];
    indices[top + slot] = indices[top + child];
    slot = child;
  }
  distances[top + slot] = distance;
  indices[top + slot] = index;
}

/** Sorts the heap of `size` entries at `top`, best first. */
export function sortHeap(ranked: Ranked, top: number, size: number): void {
  const { distances, indices } = ranked;
  for (let last = size - 1; last > 0; last--) {
    const distance = distances[top + last];
    const index = indices[top + last];
    distances[top + last] = distances[top];
    indices[top + last] = indices[top];
    sink(ranked, top, last, 0, distance, index);
  }
}

// So many moves cost less than a heap would, even for a short list.
const SPARE_MOVES = 256;

/** Sorts rows in place, best first: by insertion while that is cheap, as it is for short lists and for ties. */
export function sortRanked(ranked: Ranked): void {
  const { distances, indices } = ranked;
  const { length } = indices;
  let moves = 0;
  for (let next = 1; next < length && moves <= next + SPARE_MOVES; next++) {
    const distance = distances[next];
    const index = indices[next];
    let slot = next;
    for (; slot > 0 && ranksAfter(distances[slot - 1], indices[slot - 1], distance, index); slot--) {
      distances[slot] = distances[slot - 1];
      indices[slot] = indices[slot - 1];
    }
    distances[slot] = distance;
    indices[slot] = index;
    moves += next - slot;
    if (next === length - 1) return;
  }
  for (let slot = (length >> 1) - 1; slot >= 0; slot--) sink(ranked, 0, length, slot, distances[slot], indices[slot]);
  sortHeap(ranked, 0, length);
}
