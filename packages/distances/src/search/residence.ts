// Arrays of prepared rows, placed where the kernels read them without a copy.
import { type Allocator, allocateArray } from '@normkit/core/internal';
import { type Room, reserveRoom } from '@normkit/kernels/internal';

/** The constructor of a typed array. */
export interface ArrayType<Data> extends Allocator<Data> {
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBuffer, offset: number, length: number): Data;
}

/** An array for prepared rows, with any content. It is resident if `rooms` is given, and its room then joins them. */
export function arrayFor<Data>(Type: ArrayType<Data>, length: number, rooms?: Room[]): Data {
  const room = rooms && reserveRoom(length * Type.BYTES_PER_ELEMENT);
  if (!room)
    return allocateArray(Type, length, 'a copy of the rows', 'Pass them unprepared, which reads them in place.');
  rooms.push(room);
  return new Type(room.buffer, room.offset, length);
}

let searches = 0;

/** Runs a search, whose filter may itself dispose of the rows or add to them. */
export function keepingRooms<Result>(search: () => Result): Result {
  searches++;
  try {
    return search();
  } finally {
    searches--;
  }
}

/** Gives a room back now, or leaves it to the garbage collector if a search may still be reading it. */
export function release(room: Room): void {
  if (searches === 0) room.release();
}
