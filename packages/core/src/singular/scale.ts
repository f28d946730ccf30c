/** The power of two to divide numbers by, given the largest, so that their fourth powers stay far inside the range. */
export function unitFor(largest: number): number {
  if (largest > 1e-6 && largest < 1e6) return 1;
  return 2 ** Math.min(Math.max(Math.floor(Math.log2(largest)), -1022), 1023);
}

/** Whether the largest magnitude in a matrix is 0, Infinity or NaN, and so is each of its norms. */
export function settlesNorms(largest: number): boolean {
  return !(largest > 0 && largest < Infinity);
}
