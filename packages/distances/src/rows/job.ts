import { type Distance, Euclidean, NormkitError } from '@normkit/core';
import { checkDistance } from '@normkit/core/toolkit';
import { type Pairing, pairingOf } from './pairing.js';
import { type Points, pointsOf } from './points.js';
import { contentsOf, isPrepared, type Rows } from './prepared.js';
import { stackRows } from './stack.js';

/** The checked arguments of a batch call. */
export interface Job {
  readonly a: Points;
  readonly b: Points;
  readonly metric: Distance;
  readonly between: Pairing;
}

function read(value: Rows): Points {
  return isPrepared(value) ? contentsOf(value) : pointsOf(stackRows(value));
}

function checkShapes(a: Points, b: Points): void {
  if ([a, b].some(({ shape, count }) => shape.length === 1 && count === 0)) return;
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
  const a = read(first);
  const b = second === first ? a : read(second);
  checkShapes(a, b);
  return { a, b, metric, between: pairingOf(a, b, metric) };
}
