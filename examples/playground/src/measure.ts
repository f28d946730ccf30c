// All that the playground asks of normkit. code-panel.ts shows the same calls.
import { type Norm, normalized, toNested } from '@normkit/core';
import { cdist, nearest } from '@normkit/distances';

/** A point or a direction: x, y, z. */
export type Vector = [number, number, number];

/** How the points lie to each other. */
export interface Measurements {
  readonly distances: number[][];
  /** For each point, the index of the nearest other one. */
  readonly neighbours: number[];
}

/** Where each direction meets the unit ball. */
export function onUnitBall(directions: Vector[], metric: Norm<'entrywise'>): Vector[] {
  return normalized(directions, metric, { axis: 1 });
}

/** All distances between `points`, and the nearest neighbour of each. */
export function measure(points: Vector[], metric: Norm<'entrywise'>): Measurements {
  const distances = toNested(cdist(points, points, metric)) as number[][];
  const closest = toNested(nearest(points, points, { k: 2, metric }).indices) as number[][];
  // A point comes first in its own list, unless an earlier one lies on top of it.
  return { distances, neighbours: closest.map(([first, second], i) => (first === i ? second : first)) };
}

/** The letter of the point at `index`. */
export const letterOf = (index: number): string => String.fromCharCode(65 + index);
