// How the pairs between two lists of points are cut into rectangles, each of which is one part.
import type { Side } from '../data/side.js';
import { EXOTIC_PART, rowSizeOf, type Span, split } from '../data/supply.js';

// Work counts pairs of elements. Below the least, posting a task costs more than it saves. The most keeps
// progress moving and the last part short; it is higher for files, where each rectangle has its reading to repay.
const LEAST_WORK = 2 ** 22;
const IN_MEMORY = { mostWork: 2 ** 31, mostElements: 2 ** 24 };
const IN_FILES = { mostWork: 2 ** 32, mostElements: 2 ** 22 };
const PARTS_PER_THREAD = 8;
// A search by codes is several times faster for each pair, but codes its rows and queries anew in each rectangle.
const BY_CODES = { speed: 8, partsPerThread: 2 };

/** The numbers in a part's output, which the calling thread merges in one turn of the event loop. */
export const MOST_OUTPUT = 2 ** 19;

/** The limits on a rectangle. */
export interface PartBudget {
  readonly pairs: number;
  /** The elements on either side, which bounds what a thread holds of a shard, or waits to have copied. */
  readonly elements: number;
}

/** The budget for a rectangle, given how many pairs there are in all. */
export function budgetFor(sides: readonly Side[], pairs: number, threads: number, byCodes = false): PartBudget {
  const { mostWork, mostElements } = sides.some(({ inFiles }) => inFiles) ? IN_FILES : IN_MEMORY;
  // Against a dense row, a sparse one costs about its own entries.
  const width = Math.min(...sides.map(rowSizeOf));
  // Storing or ranking a distance costs about as much as this many elements more.
  const cost = (width + 16) / (byCodes ? BY_CODES.speed : 1);
  const parts = threads === 1 ? 1 : (byCodes ? BY_CODES.partsPerThread : PARTS_PER_THREAD) * threads;
  const work = Math.min(Math.max((pairs * cost) / parts, LEAST_WORK), mostWork);
  const isExotic = sides.some(({ exotic }) => exotic);
  return { pairs: isExotic ? EXOTIC_PART / width : work / cost, elements: mostElements };
}

/**
 * The spans of `a` and of `b` whose combinations are the rectangles. Where it is free to choose, one has
 * `aspect` times more rows of `b` than of `a`, and it never has more than `tallest` of `a`.
 */
export function cutRectangles(
  a: Side,
  b: Side,
  { pairs, elements }: PartBudget,
  aspect: number,
  tallest = Infinity,
): [Span[], Span[]] {
  const [mostOfA, mostOfB] = [a, b].map((side) => elements / rowSizeOf(side));
  const longest = b.pieces.reduce((most, { rows }) => Math.max(most, rows), 0);
  const as = split(
    a,
    Math.min(Math.max(pairs / Math.min(longest, mostOfB), Math.sqrt(pairs / aspect)), mostOfA, tallest),
  );
  const height = as.reduce((most, { count }) => Math.max(most, count), 0);
  return [as, split(b, Math.min(pairs / height, mostOfB))];
}

/** The rectangles in order: all spans of `a` meet one span of `b` before the next, which is then read only once. */
export function rectangleAt(index: number, as: readonly Span[], bs: readonly Span[]): [Span, Span] {
  return [as[index % as.length], bs[Math.floor(index / as.length)]];
}
