// Takes the lists off a vector, level by level, until only the chunks of its elements are left.
import { NormkitError } from '@normkit/core';
import { sizeOf } from '@normkit/core/toolkit';
import { type Chunk, type DataType, type HostVector, TYPE } from './host.js';

/** Chunks of one type that hold, end to end, an array of this shape in row-major order. None is empty. */
export interface Column {
  readonly shape: readonly number[];
  readonly type: DataType;
  readonly chunks: readonly Chunk[];
}

const isFilled = ({ length }: Chunk): boolean => length > 0;

const rowAt = (shape: readonly number[], position: number): number => Math.floor(position / sizeOf(shape.slice(1)));

function refuseNulls({ shape, chunks }: Column): void {
  let start = 0;
  for (const chunk of chunks) {
    for (let i = 0, end = chunk.nullCount > 0 ? chunk.length : 0; i < end; i++) {
      if (chunk.getValid(i)) continue;
      const fault = `Row ${rowAt(shape, start + i)} of the Arrow vector ${shape.length > 1 ? 'holds a' : 'is'} null`;
      throw new NormkitError('BAD_ELEMENT', `${fault}. Filter out such rows, or fill them in.`);
    }
    start += chunk.length;
  }
}

/** The length of every list, where the type allows each its own. */
function commonLength({ shape, chunks }: Column): number {
  const lengthAt = ({ valueOffsets }: Chunk, i: number): number =>
    Number(valueOffsets[i + 1]) - Number(valueOffsets[i]);
  const length = chunks.length > 0 ? lengthAt(chunks[0], 0) : 0;
  let start = 0;
  for (const chunk of chunks) {
    for (let i = 0; i < chunk.length; i++) {
      if (lengthAt(chunk, i) === length) continue;
      throw new NormkitError(
        'RAGGED',
        `Row ${rowAt(shape, start + i)} of the Arrow vector has a list of length ${lengthAt(chunk, i)}, and row 0 one of ${length}. Make all rows alike.`,
      );
    }
    start += chunk.length;
  }
  return length;
}

function itemsOf(lists: Column): Column {
  const { shape, type, chunks } = lists;
  const isFixed = type.typeId === TYPE.fixedList;
  const width = isFixed ? type.listSize : commonLength(lists);
  const items = chunks.map(({ children, valueOffsets, length }) =>
    children[0].slice(isFixed ? 0 : Number(valueOffsets[0]), length * width),
  );
  return { shape: [...shape, width], type: type.children[0].type, chunks: items.filter(isFilled) };
}

/** The elements of a vector, with an axis for each level of lists. Throws at a null. */
export function columnOf({ type, data }: HostVector): Column {
  let column: Column = {
    shape: [data.reduce((sum, { length }) => sum + length, 0)],
    type,
    chunks: data.filter(isFilled),
  };
  refuseNulls(column);
  while ([TYPE.fixedList, TYPE.list, TYPE.largeList].includes(column.type.typeId)) {
    column = itemsOf(column);
    refuseNulls(column);
  }
  return column;
}
