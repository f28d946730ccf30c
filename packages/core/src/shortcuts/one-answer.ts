// Two vectors give one answer, whatever holds them: that of `measureFloats` on gapless copies. Searches measure the
// rows they keep in the same way, so a radius taken from a single call finds its row.
import type { Floats } from '@normkit/kernels';
import type { Distance } from '../protocol/descriptor.js';
import type { Expression } from '../read/expression.js';
import { viewOf } from '../read/values/resolve.js';
import { storageTypeOf } from '../read/values/storage.js';
import { BLOCK, borrow, release } from '../support/scratch.js';

// A sparse vector up to this length is measured as a dense one. A longer one drops the zeros that both sides have.
const SHORT_SPARSE = 1024;

/** Whether a value is stored as float32. */
function isFloat32(value: unknown, { a }: Expression): boolean {
  const { floats } = a.store;
  return floats ? floats instanceof Float32Array : storageTypeOf(viewOf(value)) === Float32Array;
}

/** The same numbers as float32, over the same memory. */
function narrowed(wide: Float64Array): Float32Array {
  const narrow = new Float32Array(wide.buffer, wide.byteOffset, wide.length);
  for (let i = 0; i < wide.length; i++) narrow[i] = wide[i];
  return narrow;
}

/** Copies the pairs that are not both zero, and counts them; -1 unless they are plain numbers and fit. */
function gatherNonZero({ a, size, sparse }: Expression, y: Expression, xs: Float64Array, ys: Float64Array): number {
  const b = y.a;
  const first = borrow();
  const second = borrow();
  // Two sparse vectors are read an entry at a time, and anything else a block at a time.
  const stride = sparse && y.sparse ? 1 : BLOCK;
  let count = 0;
  for (let inA = a.nextStored(0, size), inB = b.nextStored(0, size); count >= 0 && Math.min(inA, inB) < size; ) {
    const start = Math.min(inA, inB);
    const end = Math.min(start + stride, size);
    const own = first.first(end - start);
    const other = second.first(own.length);
    if (!(a.gather(start, own) && b.gather(start, other))) count = -1;
    for (let i = 0; count >= 0 && i < own.length; i++) {
      if (own[i] === 0 && other[i] === 0) continue;
      xs[count] = own[i];
      ys[count] = other[i];
      count = count < BLOCK ? count + 1 : -1;
    }
    if (inA < end) inA = a.nextStored(end, size);
    if (inB < end) inB = b.nextStored(end, size);
  }
  release(second);
  release(first);
  return count;
}

/**
 * The distance between two vectors of plain numbers in any layout, given also as the expressions `x` and `y` of one
 * shape. Undefined for anything else, and for more than a block of elements.
 */
export function distanceOfLaidOut(
  descriptor: Distance,
  a: unknown,
  b: unknown,
  x: Expression,
  y: Expression,
): number | undefined {
  const { measureFloats } = descriptor;
  const { shape, size } = x;
  if (!measureFloats || !(shape.length === 1 || (shape.length === 2 && shape.includes(1)))) return undefined;
  const skipsZeros = (x.sparse || y.sparse) && size > SHORT_SPARSE && descriptor.reduction?.ignoresZeros;
  if (size > BLOCK && !skipsZeros) return undefined;
  const own = x.floats();
  const other = own && y.floats();
  if (own && own.BYTES_PER_ELEMENT === other?.BYTES_PER_ELEMENT) return measureFloats(own, other);

  const first = borrow();
  const second = borrow();
  let count = size;
  if (skipsZeros) count = gatherNonZero(x, y, first.first(BLOCK), second.first(BLOCK));
  else if (!(x.gather(0, first.first(size)) && y.gather(0, second.first(size)))) count = -1;
  let result: number | undefined;
  if (count >= 0) {
    const stored = !skipsZeros && isFloat32(a, x) && isFloat32(b, y) ? narrowed : (wide: Floats): Floats => wide;
    result = measureFloats(stored(first.first(count)), stored(second.first(count)));
  }
  release(second);
  release(first);
  return result;
}
