/** The largest eigenvalue, to the last bit or two, from a positive lower bound and a test for being above it. */
export function raiseToTop(lowerBound: number, isAbove: (x: number) => boolean): number {
  let low = lowerBound;
  let width = 2 * Number.EPSILON * low;
  // The bound is often the answer already, so the search starts narrow.
  for (; width < Infinity && !isAbove(low + width); width *= 256) low += width;
  for (width /= 2; width > low * 2 ** -53; width /= 2) if (!isAbove(low + width)) low += width;
  return low;
}
