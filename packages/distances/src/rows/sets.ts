// JavaScript Sets as points, for a metric that measures them by their members.
import { type Distance, distance, NormkitError } from '@normkit/core';
import { isSet } from '@normkit/core/internal';
import type { Pairing } from './pairing.js';
import type { Points } from './points.js';

type Members = ReadonlySet<unknown>;

function notVectors(): never {
  throw new NormkitError(
    'UNSUPPORTED_VALUE',
    'A Set is measured only against another Set, and by a metric of sets such as Jaccard. Pass Sets on both sides.',
  );
}

/** Sets as points. The list may grow afterwards, which these points do not see. */
export function setPoints(sets: readonly Members[], isVector: boolean): Points {
  const count = sets.length;
  return {
    shape: [count],
    count,
    width: 1,
    isVector,
    storage: 'exotic',
    sets,
    ownView: notVectors,
    floats: () => undefined,
    read: notVectors,
    operand: notVectors,
  };
}

/** Whether a lone Set is one point. One that holds objects is rather a collection of rows, unless it meets Sets. */
export function isOneSet(value: unknown, meetsSets: boolean): value is Members {
  if (!isSet(value)) return false;
  const [first] = value;
  return typeof first !== 'object' || (meetsSets && !isSet(first));
}

/** The items of a list as points, if they are Sets. */
export function setsIn(items: unknown): Points | undefined {
  if (!Array.isArray(items) || typeof items.at(0) !== 'object' || !items.some(isSet)) return undefined;
  for (const item of items) if (!isSet(item)) notVectors();
  return setPoints(items, false);
}

/** Throws unless both sides hold Sets or neither does. A side without points may be either. */
export function checkAlike(a: Points, b: Points): void {
  if (!a.sets !== !b.sets && a.count > 0 && b.count > 0) notVectors();
}

/** Measures pairs of Sets. */
export function pairSets({ sets: first = [] }: Points, { sets: second = [] }: Points, metric: Distance): Pairing {
  if (!metric.measureSets) notVectors();
  return (i, j) => distance(first[i] as never, second[j] as never, metric);
}
