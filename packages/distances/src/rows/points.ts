import { type Floats, NormkitError, type Operand, type TypedArray, type View } from '@normkit/core';
import { allocateArray, storedView } from '@normkit/core/internal';
import { isTensor, operandOf, sizeOf, storageTypeOf, viewOf } from '@normkit/core/toolkit';
import type { Room } from '@normkit/kernels/internal';
import { type CompressedRows, compressColumns, expandRows, rowOperand } from './compressed.js';
import { flatData } from './stack.js';

/**
 * What points are made of. `float64` stands for anything that float64 holds exactly, and `exotic` for the
 * rest (bigint, complex, registered types), whose differences only the core can take.
 */
export type Storage = 'float32' | 'bytes' | 'float64' | 'exotic';

/** A typed array of plain numbers. */
export type NumberArray = Exclude<TypedArray, BigInt64Array | BigUint64Array>;

/** What prepared rows hold beside their points. It lasts until they are disposed, while rows may be added at the end. */
export interface Kept {
  /** Their room in WebAssembly's memories. */
  readonly rooms: Room[];
  /** What each way of searching has built from the rows, under a key of its own. */
  readonly built: Map<unknown, unknown>;
}

/** Any supported value, read in place as a list of points along its first axis. */
export interface Points {
  /** The shape of the whole value. */
  readonly shape: readonly number[];
  readonly count: number;
  /** The number of elements in a point. */
  readonly width: number;
  /** Whether the value is a lone vector, which counts as one point. */
  readonly isVector: boolean;
  readonly storage: Storage;
  /** Present where only some points are stored as float32: 1 for each of those. */
  readonly narrowRows?: Uint8Array | undefined;
  /** The type of array that holds the elements, if they are 8-bit integers. */
  readonly byteType?: Int8ArrayConstructor | Uint8ArrayConstructor | undefined;
  /** Present where the points are JavaScript Sets. It may be longer than `count`. */
  readonly sets?: readonly ReadonlySet<unknown>[];
  /** Present for a sparse matrix of plain numbers. */
  readonly compressed?: CompressedRows;
  /** Present for prepared rows of plain numbers. */
  readonly kept?: Kept;
  /** The value's own storage. Absent for a sparse matrix of plain numbers. */
  readonly view?: View;
  /** All the elements, if they lie in row-major order in one typed array. */
  readonly flat?: NumberArray | undefined;
  /** Builds a view, for exotic points that have no storage of one piece. */
  ownView?(): View;
  /** The storage of `count` points from `start`, if they are adjacent floats. */
  floats(start: number, count: number): Floats | undefined;
  /** Fills `out` with the points from `start`. Not for exotic ones. */
  read(start: number, out: NumberArray): void;
  /** One point, in the elements' own types. */
  operand(index: number): Operand;
}

const MOST_POINTS = 2 ** 32;
const MOST_WIDTH = 2 ** 31;

const isPlain = (element: unknown): boolean => typeof element === 'number' || typeof element === 'boolean';

function allPlain(list: ArrayLike<unknown>): boolean {
  let i = 0;
  // Among doubles the test costs nothing, and the loop itself is all the time.
  for (; i + 4 <= list.length; i += 4) {
    if (!(isPlain(list[i]) && isPlain(list[i + 1]) && isPlain(list[i + 2]) && isPlain(list[i + 3]))) return false;
  }
  for (; i < list.length; i++) if (!isPlain(list[i])) return false;
  return true;
}

/** A quick look at the usual containers. It may say no where the answer is yes. */
function isPlainList(view: View, size: number): boolean {
  if (view.layout === 'sparse') return allPlain(storedView(view).values ?? []);
  if (view.layout === 'strided') return view.data.length <= size && allPlain(view.data);
  return view.layout === 'rows' && Array.prototype.every.call(view.rows, allPlain);
}

/** Reading every element also refuses a bad one now, rather than after most of the pairs. */
function holdsPlainElements(operand: Operand): boolean {
  let plain = true;
  operand.forEachStored((position) => {
    if (!isPlain(operand.element(position))) plain = false;
  });
  return plain;
}

function storageOf(view: View, operand: Operand, type: string | undefined): Storage {
  if (type?.startsWith('Big') || (view.layout === 'strided' && view.complex)) return 'exotic';
  if (type === undefined) return isPlainList(view, operand.size) || holdsPlainElements(operand) ? 'float64' : 'exotic';
  if (type === 'Float32Array') return 'float32';
  return type.startsWith('Uint8') ? 'bytes' : 'float64';
}

/** Compressed rows as points. */
export function sparsePoints(compressed: CompressedRows, shape: readonly number[]): Points {
  const [count, width] = shape;
  return {
    shape,
    count,
    width,
    isVector: false,
    storage: 'float64',
    compressed,
    floats: () => undefined,
    read: (start, out) => expandRows(compressed, start, width, out),
    operand: (index) => rowOperand(compressed, index, width),
  };
}

function extentOf(shape: readonly number[]): Pick<Points, 'count' | 'width' | 'isVector'> {
  // An empty list has no points, and so cannot tell their width.
  const isVector = shape.length === 1 && shape[0] > 0;
  return { count: isVector ? 1 : shape[0], width: sizeOf(shape.slice(isVector ? 0 : 1)), isVector };
}

/** Refuses, before any element is read, a shape for which no result or no copy of one point could be allocated. */
function checkExtent(shape: readonly number[]): void {
  const { count, width } = extentOf(shape);
  if (count <= MOST_POINTS && (width <= MOST_WIDTH || count === 0)) return;
  throw new NormkitError(
    'TOO_LARGE',
    `Shape [${shape.join(', ')}] holds ${count} points of ${width} elements. A batch takes up to 2^32 points of 2^31: work on parts, or use distance.`,
  );
}

function narrowRowsOf(view: View): Uint8Array | undefined {
  const rows = view.layout === 'rows' && view.shape.length === 2 ? view.rows : [];
  let flags: Uint8Array | undefined;
  for (let i = 0; i < rows.length; i++) {
    if (!(rows[i] instanceof Float32Array)) continue;
    flags ??= allocateArray(Uint8Array, rows.length, 'a flag for each row');
    flags[i] = 1;
  }
  return flags;
}

function densePoints(view: View, operand: Operand, storage: Storage, byteType: Points['byteType']): Points {
  const { shape } = view;
  const { count, width, isVector } = extentOf(shape);
  const flat = storage === 'exotic' ? undefined : (flatData(view) as NumberArray | undefined);
  const floats = flat instanceof Float64Array || flat instanceof Float32Array ? flat : undefined;
  const typedRows =
    (storage === 'float32' || byteType) && view.layout === 'rows' && shape.length === 2 ? view.rows : undefined;
  let wide: Float64Array | undefined;
  return {
    shape,
    count,
    width,
    isVector,
    storage,
    narrowRows: storage === 'float64' ? narrowRowsOf(view) : undefined,
    byteType,
    view,
    flat,
    floats(start, count) {
      if (floats) return floats.subarray(start * width, (start + count) * width);
      return typedRows && !byteType && count === 1
        ? (typedRows[start] as Floats)
        : operand.floats(start * width, count * width);
    },
    read(start, out) {
      if (flat) out.set(flat.subarray(start * width, start * width + out.length));
      else if (out instanceof Float64Array) operand.read(start * width, out);
      else {
        wide ??= allocateArray(Float64Array, width, 'a point');
        for (let row = start, at = 0; at < out.length; row++, at += width) {
          if (!typedRows) operand.read(row * width, wide);
          out.set(typedRows ? (typedRows[row] as Floats) : wide, at);
        }
      }
    },
    operand: (index) => (isVector ? operand : operand.slice(index)),
  };
}

/** Reads a value as points. Only a sparse matrix is copied, from compressed columns to compressed rows. */
export function pointsOf(value: unknown): Points {
  const view = viewOf(value);
  if (view.shape.length === 0) {
    throw new NormkitError('BAD_RANK', 'A scalar is not a list of points. Pass a matrix of rows, or one vector.');
  }
  checkExtent(view.shape);
  // An iterable has been used up by its view, which is then a tensor over an array.
  const operand = operandOf(isTensor(view) ? view : value);
  const type = storageTypeOf(view)?.name;
  const storage = storageOf(view, operand, type);
  if (view.layout === 'sparse' && storage !== 'exotic') return sparsePoints(compressColumns(view), view.shape);
  const byteType =
    storage === 'bytes' ? Uint8Array : storage === 'float64' && type === 'Int8Array' ? Int8Array : undefined;
  return densePoints(view, operand, storage, byteType);
}
