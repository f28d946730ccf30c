// The private copy behind prepared rows. Adding to it gives new points and leaves the old ones as they were, so that
// a failure changes nothing.
import type { Distance } from '@normkit/core';
import { checkHeap } from '@normkit/core/internal';
import type { Room } from '@normkit/kernels/internal';
import type { Read } from '../../rows/job.js';
import type { Points } from '../../rows/points.js';
import { setPoints } from '../../rows/sets.js';
import { denseCopy } from './dense.js';
import { exoticCopy, joinedRuns } from './exotic.js';
import { pack } from './packing.js';
import { extended } from './residence.js';
import { sparseCopy } from './sparse.js';

const isNarrow = ({ storage, compressed }: Points): boolean => storage === 'float32' || compressed?.narrow === true;

/** Which rows came as float32, unless the copy's storage tells it of all. A single call goes by that. */
function narrowRowsOf(copy: Points, held: Points | undefined, added: Points): Uint8Array | undefined {
  const sides = held ? [held, added] : [added];
  if (sides.every((side) => !side.narrowRows && isNarrow(side) === isNarrow(copy))) return undefined;
  const flags = extended(held?.narrowRows, Uint8Array, copy.count);
  const start = held?.count ?? 0;
  if (held && !held.narrowRows) flags.fill(+isNarrow(held), 0, start);
  if (added.narrowRows) flags.set(added.narrowRows, start);
  else flags.fill(+isNarrow(added), start);
  return flags;
}

function plainCopy(held: Points | undefined, added: Points, shape: readonly number[], metric?: Distance): Points {
  const rooms: Room[] = [];
  const isSparse = (held ?? added).compressed !== undefined;
  const copy = isSparse ? sparseCopy(held?.compressed, added, shape) : denseCopy(held, added, shape, rooms);
  const kept = { rooms, built: held?.kept?.built ?? new Map() };
  const points = { ...copy, narrowRows: narrowRowsOf(copy, held, added), kept };
  if (metric && !isSparse) pack(points, metric, rooms, held);
  return points;
}

function setsCopy(held: Points | undefined, { sets = [], count }: Points, isVector: boolean): Points {
  checkHeap(0, 3 * count, 'a copy of the Sets');
  const copies = sets.slice(0, count).map((set) => new Set(set));
  const all = (held?.sets ?? []) as ReadonlySet<unknown>[];
  for (const set of copies) all.push(set);
  return setPoints(all, isVector);
}

/** A copy of some rows, after those that are `held`. Without the `shape` of them all, it is of the rows as they came. */
export function stored(
  held: Points | undefined,
  { points: added, value }: Read,
  shape: readonly number[] | undefined,
  metric: Distance,
): Points {
  if (added.sets) return setsCopy(held, added, added.isVector && !shape);
  const isPlain = held?.storage !== 'exotic' && added.storage !== 'exotic';
  if (isPlain) return plainCopy(held, added, shape ?? added.shape, metric);
  const copy = added.storage === 'exotic' ? exoticCopy(added, value) : plainCopy(undefined, added, added.shape);
  return shape ? joinedRuns(held, copy, shape) : copy;
}
