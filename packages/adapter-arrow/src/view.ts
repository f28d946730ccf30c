import { type GetterView, NormkitError, tensor, type View } from '@normkit/core';
import { halfValue, widenHalves } from '@normkit/core/internal';
import { rowMajorStrides } from '@normkit/core/toolkit';
import { type Column, columnOf } from './column.js';
import { type Chunk, type DataType, type HostVector, TYPE } from './host.js';

type Reader = (chunk: Chunk, index: number) => unknown;

const isHalf = ({ typeId, precision }: DataType): boolean => typeId === TYPE.float && precision === 0;
const isNumber = ({ typeId }: DataType): boolean => typeId === TYPE.int || typeId === TYPE.float;

/** The double nearest to a decimal, whose digits are an integer of several words, the lowest first. */
function decimalAt({ values, stride }: Chunk, index: number, scale: number): number {
  let digits = 0n;
  for (let word = stride - 1; word >= 0; word--) digits = (digits << 32n) | BigInt(values[index * stride + word]);
  return Number(`${BigInt.asIntN(32 * stride, digits)}e${-scale}`);
}

function readerOf(type: DataType): Reader {
  if (isHalf(type)) return ({ values }, index) => halfValue(values[index]);
  if (isNumber(type)) return ({ values }, index) => values[index];
  if (type.typeId === TYPE.decimal) return (chunk, index) => decimalAt(chunk, index, type.scale);
  if (type.typeId === TYPE.bool) {
    return ({ values, offset }, index) => ((values[(offset + index) >>> 3] >> ((offset + index) & 7)) & 1) === 1;
  }
  if (type.typeId === TYPE.dictionary && isNumber(type.dictionary)) {
    return ({ dictionary, values }, index) => dictionary.get(Number(values[index]));
  }
  throw new NormkitError('BAD_ELEMENT', `Cannot read Arrow's ${type} as numbers. Pass a numeric column.`);
}

/** The last of the ascending `starts` that is at most `position`. */
function chunkAt(starts: readonly number[], position: number): number {
  let low = 0;
  for (let high = starts.length - 1; low < high; ) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle] <= position) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Elements that lie in several buffers, or must be decoded. */
function chunkedView({ shape, type, chunks }: Column): GetterView {
  const reader = readerOf(type);
  const starts = [0];
  for (const { length } of chunks) starts.push(starts[starts.length - 1] + length);
  const strides = rowMajorStrides(shape);
  const get = (index: readonly number[]): unknown => {
    const position = index.reduce((sum, i, axis) => sum + i * strides[axis], 0);
    const at = chunkAt(starts, position);
    return reader(chunks[at], position - starts[at]);
  };
  if (!isNumber(type)) return { layout: 'getter', shape, get };

  const read = (start: number, out: Float64Array): void => {
    for (let at = chunkAt(starts, start), done = 0; done < out.length; at++) {
      const from = start + done - starts[at];
      const run = chunks[at].values.subarray(from, Math.min(chunks[at].length, from + out.length - done));
      if (isHalf(type)) widenHalves(run as never, out.subarray(done));
      else out.set(run, done);
      done += run.length;
    }
  };
  const arrayType = isHalf(type) ? Float32Array : type.ArrayType;
  // Doubles would round 64-bit integers before their differences are taken.
  return { layout: 'getter', shape, get, arrayType, ...(!arrayType.name.startsWith('Big') && { read }) };
}

/** A vector's own buffers. They are shared with its table and its slices, so nothing may be written to them. */
export function view(vector: HostVector): View {
  const column = columnOf(vector);
  const { shape, type, chunks } = column;
  if (isNumber(type) && chunks.some(({ values, length }) => values.length < length)) {
    throw new NormkitError('BAD_VIEW', 'A buffer of the Arrow vector is too short for it. Was it transferred?');
  }
  if (!isNumber(type) || isHalf(type) || chunks.length !== 1) return chunkedView(column);
  return { ...tensor(chunks[0].values.subarray(0, chunks[0].length), shape), readOnly: true };
}
