// A long sparse vector is measured, by searches too, as `measureFloats` over the positions that count.
import type { Distance } from '../protocol/descriptor.js';
import type { Expression } from '../read/expression.js';
import { BLOCK, borrow, release } from '../support/scratch.js';
import { SMALL } from './flat-copy.js';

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

/** The distance between two long vectors, either sparse; undefined for anything else, or past a block of entries. */
export function distanceOfLongSparse(
  { measureFloats, reduction }: Distance,
  x: Expression,
  y: Expression,
): number | undefined {
  const { shape, size } = x;
  const isVector = shape.length === 1 || (shape.length === 2 && shape.includes(1));
  if (!(measureFloats && (x.sparse || y.sparse) && isVector && size > SMALL)) return undefined;
  const first = borrow();
  const second = borrow();
  let count = -1;
  if (reduction?.ignoresZeros) count = gatherNonZero(x, y, first.first(BLOCK), second.first(BLOCK));
  else if (size <= BLOCK && x.a.gather(0, first.first(size)) && y.a.gather(0, second.first(size))) count = size;
  const result = count < 0 ? undefined : measureFloats(first.first(count), second.first(count));
  release(second);
  release(first);
  return result;
}
