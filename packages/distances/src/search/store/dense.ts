// The copy of dense rows of plain numbers.
import { tensor } from '@normkit/core';
import { allocateArray } from '@normkit/core/internal';
import type { Room } from '@normkit/kernels/internal';
import { type NumberArray, type Points, pointsOf } from '../../rows/points.js';
import { type ArrayType, extended } from './residence.js';

type Type = ArrayType<NumberArray>;

function typeOf({ storage, byteType }: Points): Type {
  return byteType ?? (storage === 'float32' ? Float32Array : Float64Array);
}

/** Whether an array of this type holds every element exactly. */
function fits(points: Points, Type: Type): boolean {
  if (Type === Float64Array || Type === typeOf(points)) return true;
  const [row, stored] = [allocateArray(Float64Array, points.width), allocateArray(Type, points.width)];
  for (let i = 0; i < points.count; i++) {
    points.read(i, row);
    stored.set(row);
    for (let at = 0; at < row.length; at++) if (!Object.is(row[at], stored[at])) return false;
  }
  return true;
}

/** A copy of `added` after the rows of an earlier copy. The type widens only where it would lose a value. */
export function denseCopy(held: Points | undefined, added: Points, shape: readonly number[], rooms: Room[]): Points {
  const old = held?.view?.layout === 'strided' ? (held.view.data as NumberArray) : undefined;
  const Type = !held ? typeOf(added) : fits(added, typeOf(held)) ? typeOf(held) : Float64Array;
  const start = old?.length ?? 0;
  const data = extended(old, Type, start + added.count * added.width, rooms);
  added.read(0, data.subarray(start));
  return pointsOf(tensor(data, shape));
}
