// The option `out`, through which a loop writes over an earlier result.
import { NormkitError, type Tensor } from '@normkit/core';
import { describe, rowMajorStrides, sizeOf } from '@normkit/core/toolkit';
import type { Job } from '../rows/job.js';
import type { Points } from '../rows/points.js';

/** Unlike `instanceof`, this knows the arrays of another realm, such as a test runner's. */
function isDoubles(value: unknown): value is Float64Array {
  return ArrayBuffer.isView(value) && (value as Float64Array)[Symbol.toStringTag] === 'Float64Array';
}

function overlaps({ view }: Points, out: Float64Array): boolean {
  const touches = (part: unknown): boolean => {
    if (Array.isArray(part)) return typeof part[0] === 'object' && part.some(touches);
    if (!ArrayBuffer.isView(part) || part.buffer !== out.buffer) return false;
    return part.byteOffset < out.byteOffset + out.byteLength && out.byteOffset < part.byteOffset + part.byteLength;
  };
  if (view?.layout !== 'strided') return view?.layout === 'rows' && touches(view.rows);
  const { data, shape, strides, offset, complex } = view;
  if (!isDoubles(data) || complex) return touches(data);
  const reaches = strides.map((stride, axis) => stride * (shape[axis] - 1));
  const end = (pick: (x: number, y: number) => number): number =>
    reaches.reduce((sum, reach) => sum + pick(reach, 0), offset);
  return touches(data.subarray(end(Math.min), end(Math.max) + 1));
}

/** The numbers of `out`, which must suit a result of this shape. */
export function destinationOf(out: unknown, wanted: readonly number[], { a, b }: Job): Float64Array {
  const size = sizeOf(wanted);
  const { data, shape, strides, offset = 0, complex } = Object(out) as Partial<Tensor>;
  const isTensor = Array.isArray(shape) && Array.isArray(strides);
  const isGapless = isTensor && !complex && `${shape}` === `${wanted}` && `${strides}` === `${rowMajorStrides(wanted)}`;
  const flat =
    isGapless && isDoubles(data) && data.length > 0 ? data.subarray(offset, offset + size) : isGapless ? data : out;
  if (!isDoubles(flat) || flat.length !== size) {
    const tensor = isTensor ? `a tensor of shape [${shape.join(', ')}]` : describe(out);
    throw new NormkitError(
      'BAD_OPTION',
      `out must be a Float64Array of length ${size}, or a gapless ${wanted.join('×')} tensor over one, not ${isDoubles(out) ? `one of length ${out.length}` : tensor}.`,
    );
  }
  if (size > 0 && (overlaps(a, flat) || overlaps(b, flat))) {
    throw new NormkitError('BAD_OPTION', 'out overlaps the points that are being measured. Give it memory of its own.');
  }
  return flat;
}
