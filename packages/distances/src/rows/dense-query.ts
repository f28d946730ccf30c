// A dense query against sparse rows, at the cost of each row's entries: the query's other columns count
// only through its total, which is taken once.
import type { Distance } from '@normkit/core';
import { sumError } from '@normkit/core/internal';
import { cosineDistance } from '../metrics/support/moments.js';
import { isSafe } from '../support/total.js';
import type { CompressedRows } from './compressed.js';
import { builtInName } from './identify.js';

/** The distance from one query to a row, or undefined where only a merge of the two can vouch for it. */
export type Shortcut = (rows: CompressedRows, row: number) => number | undefined;

const ROUNDING = 2 ** -53;

// A cosine this near to 1 may belong to equal points, which must be at exactly 0.
const NEARLY_ONE = 1 - 2 ** -40;

const term = (value: number, squared: boolean): number => (squared ? value * value : Math.abs(value));

/** The sum of n terms as a double and a remainder, which together err by at most 2n · ROUNDING² of it. */
function totalOf({ values }: CompressedRows, squared: boolean): readonly [sum: number, error: number] {
  let sum = 0;
  let error = 0;
  for (let slot = 0; slot < values.length; slot++) {
    const addend = term(values[slot], squared);
    const high = sum + addend;
    const low = error + sumError(sum, addend);
    sum = high + low;
    error = sumError(high, low);
  }
  return [sum, error];
}

/** The element of a single compressed row at a column. */
function elementAt({ columns, values }: CompressedRows, column: number): number {
  const count = columns.length;
  if (count === 0) return 0;
  // An entry stands before its column by at most the number of zeros, so a query without any needs no search.
  let low = Math.max(0, column - (columns[count - 1] + 1 - count));
  for (let high = Math.min(column, count - 1); low < high; ) {
    const middle = (low + high) >>> 1;
    if (columns[middle] < column) low = middle + 1;
    else high = middle;
  }
  return low < count && columns[low] === column ? values[low] : 0;
}

/** Σ|x − y| or Σ(x − y)²: the query's total, with its term at each of the row's entries exchanged for the pair's. */
function byDifferences(query: CompressedRows, squared: boolean, finish: (sum: number) => number): Shortcut {
  const [total, remainder] = totalOf(query, squared);
  return ({ starts, columns, values }, row) => {
    let sum = total;
    let error = remainder;
    let steps = 2;
    for (let slot = starts[row]; slot < starts[row + 1]; slot++) {
      // Equal rows must tie, whichever zeros they store.
      if (values[slot] === 0) continue;
      const x = elementAt(query, columns[slot]);
      const dropped = -term(x, squared);
      const added = term(x - values[slot], squared);
      error += sumError(sum, dropped);
      sum += dropped;
      error += sumError(sum, added);
      sum += added;
      steps += 2;
    }
    sum += error;
    // The very terms that went into the total come out, so cancellation exposes only the error of the
    // compensated sums, at most (2n + steps²) · ROUNDING² · total. It must stay below one rounding of the result.
    const least = (2 * query.values.length + steps * steps) * ROUNDING * total;
    return sum > least && isSafe(sum) ? finish(sum) : undefined;
  };
}

/** A distance that follows from Σxy, Σx² and Σy², of which only Σx² involves the row's empty columns. */
function byProducts(query: CompressedRows, finish: (xy: number, lengths: number) => number | undefined): Shortcut {
  const [xx] = totalOf(query, true);
  return ({ starts, columns, values }, row) => {
    let [xy, xyError, yy, yyError] = [0, 0, 0, 0];
    let isZero = true;
    let overlaps = false;
    for (let slot = starts[row]; slot < starts[row + 1]; slot++) {
      const y = values[slot];
      if (y === 0) continue;
      const x = elementAt(query, columns[slot]);
      xyError += sumError(xy, x * y);
      xy += x * y;
      yyError += sumError(yy, y * y);
      yy += y * y;
      isZero = false;
      overlaps ||= x !== 0;
    }
    xy += xyError;
    yy += yyError;
    const inRange = isSafe(xx) && (isZero || (isSafe(yy) && isSafe(xx * yy))) && (!overlaps || isSafe(xy));
    return inRange ? finish(xy, Math.sqrt(xx * yy)) : undefined;
  };
}

function cosineFrom(xy: number, lengths: number): number | undefined {
  return xy / lengths > NEARLY_ONE ? undefined : cosineDistance(xy / lengths);
}

/** The shortcut from a query, given as one compressed row, if the metric has one. */
export function shortcutFrom(query: CompressedRows, metric: Distance): Shortcut | undefined {
  if (metric.power === 2) return byDifferences(query, true, Math.sqrt);
  const name = builtInName(metric);
  if (metric.power === 1 || name === 'SquaredEuclidean') return byDifferences(query, metric.power !== 1, (sum) => sum);
  if (name === 'Cosine') return byProducts(query, cosineFrom);
  return name === 'NegativeDot' ? byProducts(query, (xy) => 0 - xy) : undefined;
}
