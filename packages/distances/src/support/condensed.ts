/** In the condensed distances of `count` points, the pair (i, j) with i < j stands at this offset plus j. */
export function rowOffset(i: number, count: number): number {
  return i * count - ((i + 1) * (i + 2)) / 2;
}

/** The length of the condensed distances of `count` points. */
export function pairCount(count: number): number {
  return Math.abs(count * (count - 1)) / 2;
}
