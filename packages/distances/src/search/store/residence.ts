// Arrays of prepared rows, which can grow, and are placed where the kernels read them without a copy.

import { type Allocator, allocateArray } from '@normkit/core/internal';
import { type Room, reserveRoom } from '@normkit/kernels/internal';
import type { NumberArray } from '../../rows/points.js';
import { acrossForms } from '../../support/across-forms.js';

/** The constructor of a typed array. */
export interface ArrayType<Data> extends Allocator<Data> {
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBuffer, offset: number, length: number): Data;
}

/** What an array of prepared rows is the start of. */
interface Backing {
  readonly whole: NumberArray;
  readonly room: Room | undefined;
}

const backings = /* @__PURE__ */ new WeakMap<NumberArray, Backing>();

// A first array has this share to spare, so that a few more rows move nothing. One that was outgrown gets more.
const FIRST_SPARE = 1 / 64;
const LATER_SPARE = 1 / 4;
// Some engines refuse a longer array, which spare room must not be the cause of.
const MOST_ELEMENTS = 2 ** 32 - 1;

function backingFor(Type: ArrayType<NumberArray>, length: number, spare: number, resident: boolean): Backing {
  const roomy = Math.min(Math.floor(length * (1 + spare)), Math.max(length, MOST_ELEMENTS));
  const room = resident ? reserveRoom(roomy * Type.BYTES_PER_ELEMENT) : undefined;
  if (room) return { whole: new Type(room.buffer, room.offset, roomy), room };
  const remedy = 'Pass them unprepared, which reads them in place.';
  return { whole: allocateArray(Type, roomy, 'a copy of the rows', remedy), room };
}

/**
 * An array of `length` that starts with the elements of `old`, which stays as it is, and goes on with anything.
 * It moves them only now and then. It is resident if `rooms` is given, and its room then joins those.
 */
export function extended<Data extends NumberArray>(
  old: NumberArray | undefined,
  Type: ArrayType<Data>,
  length: number,
  rooms?: Room[],
): Data {
  let backing = old && backings.get(old);
  if (!(backing && backing.whole.length >= length && backing.whole.constructor === Type)) {
    backing = backingFor(Type, length, old?.length ? LATER_SPARE : FIRST_SPARE, rooms !== undefined);
    if (old) backing.whole.set(old);
  }
  const { whole, room } = backing as Backing;
  if (room) rooms?.push(room);
  const array = whole.subarray(0, length);
  backings.set(array, { whole, room });
  return array as Data;
}

const searches = /* @__PURE__ */ acrossForms('searches', { running: 0 });

/** Runs a search, whose filter may itself dispose of the rows or add to them. */
export function keepingRooms<Result>(search: () => Result): Result {
  searches.running++;
  try {
    return search();
  } finally {
    searches.running--;
  }
}

/** Gives a room back now, or leaves it to the garbage collector if a search may still be reading it. */
export function release(room: Room): void {
  if (searches.running === 0) room.release();
}
