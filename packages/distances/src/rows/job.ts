import { type Distance, Euclidean, NormkitError, type Value } from '@normkit/core';
import { checkDistance } from '@normkit/core/toolkit';
import { type Pairing, pairingOf } from './pairing.js';
import { type Points, pointsOf } from './points.js';
import { contentsOf, isPrepared, type Rows } from './prepared.js';
import { checkAlike, isOneSet, pairSets, setPoints, setsIn } from './sets.js';
import { listed, stackRows } from './stack.js';

/** The checked arguments of a batch call. */
export interface Job {
  readonly a: Points;
  readonly b: Points;
  readonly metric: Distance;
  readonly between: Pairing;
}

/** Points, and the value that they were read from, which can be read again. */
export interface Read {
  readonly points: Points;
  readonly value: Value;
}

/** Reads rows for a metric. `meetsSets` tells that they are to be measured against Sets. */
export function readRows(rows: Rows, metric: Distance, meetsSets = false): Read {
  if (isPrepared(rows)) return { points: contentsOf(rows), value: rows };
  if (metric.measureSets && isOneSet(rows, meetsSets)) return { points: setPoints([rows], true), value: rows as Value };
  const items = listed(rows);
  const sets = metric.measureSets && setsIn(items);
  const value = sets ? items : stackRows(items);
  return { points: sets || pointsOf(value), value };
}

/** Throws unless the points of both sides have one shape. */
export function checkShapes(a: Points, b: Points): void {
  checkAlike(a, b);
  if (a.sets || b.sets || [a, b].some(({ shape, count }) => shape.length === 1 && count === 0)) return;
  const [first, second] = [a, b].map(({ shape, isVector }) => shape.slice(isVector ? 0 : 1).join(', '));
  if (first === second) return;
  throw new NormkitError(
    'SHAPE_MISMATCH',
    `Shapes [${a.shape.join(', ')}] and [${b.shape.join(', ')}] hold points of shape [${first}] and [${second}]. Rows are points, so give both sides the same columns.`,
  );
}

/** Reads both sides. Without a metric it takes the one that a side was prepared for, or else Euclidean. */
export function jobOf(first: Rows, second: Rows, chosen: Distance | undefined): Job {
  const metric = chosen === undefined ? ([second, first].find(isPrepared)?.metric ?? Euclidean) : chosen;
  checkDistance(metric);
  const b = readRows(second, metric).points;
  const a = second === first ? b : readRows(first, metric, b.sets !== undefined).points;
  checkShapes(a, b);
  return { a, b, metric, between: (a.sets || b.sets ? pairSets : pairingOf)(a, b, metric) };
}
