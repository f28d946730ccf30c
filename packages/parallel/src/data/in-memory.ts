// A value in memory, as rows that threads can read. Each element is copied at most once, and only when a
// part needs it, so that the threads start at once and the event loop turns between blocks.
import { constants } from 'node:buffer';
import { setImmediate as nextTurn } from 'node:timers/promises';
import {
  NormkitError,
  type Operand,
  type StridedView,
  type Tensor,
  type TypedArray,
  tensor,
  type Value,
  type View,
} from '@normkit/core';
import { checkHeap } from '@normkit/core/internal';
import { operandOf, readNumbers, rowMajorStrides, sizeOf, storageTypeOf, viewOf } from '@normkit/core/toolkit';
import { stackRows } from '@normkit/distances';
import { type Lender, USE_SHARDS } from './staging.js';
import type { Supply } from './supply.js';

interface StorageType {
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): TypedArray;
}

/** The elements copied in one turn of the event loop: about a millisecond's worth. */
const TURN = 2 ** 18;

/** The longest typed array that this Node makes. */
const LONGEST_COPY = constants.MAX_LENGTH;

const isPlain = (element: unknown): boolean => typeof element === 'number' || typeof element === 'boolean';

/** The elements of a view that has them in a typed array, gapless and row-major. */
function packedData(view: View): TypedArray | undefined {
  if (view.layout !== 'strided' || !ArrayBuffer.isView(view.data)) return undefined;
  const { shape, strides, offset } = view;
  if (rowMajorStrides(shape).some((stride, axis) => shape[axis] > 1 && strides[axis] !== stride)) return undefined;
  const parts = view.complex ? 2 : 1;
  return (view.data as TypedArray).subarray(offset * parts, (offset + sizeOf(shape)) * parts);
}

/** A value's elements, and how they are to be stored. */
interface Contents {
  readonly view: View;
  readonly operand: Operand;
  readonly packed: TypedArray | undefined;
  readonly complex: boolean;
  readonly Storage: StorageType;
}

function contentsOf(value: unknown): Contents {
  const view = viewOf(value);
  // A strided view is itself a value, and an iterable cannot be read a second time.
  const operand = operandOf(view.layout === 'strided' ? view : value);
  const packed = packedData(view);
  const isComplex = (view as StridedView).complex === true;
  const type = storageTypeOf(view);
  // The type of storage decides the arithmetic, so the copy keeps it.
  const keepsType = type !== undefined && (packed !== undefined || !(isComplex || type.name.startsWith('Big')));
  const Storage = (keepsType ? type : Float64Array) as unknown as StorageType;
  return { view, operand, packed, complex: isComplex && packed !== undefined, Storage };
}

/** Any supported value, and its copy in shared memory. */
export class InMemory {
  private opened: Contents | undefined;
  private shared: TypedArray | undefined;
  private scratch: Float64Array | undefined;
  private copied = 0;
  private stuck = false;
  private turn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly value: unknown,
    readonly lender: Lender,
  ) {}

  /** Reads the value as the batch functions do, which also take a list of vectors. Call it before any other use. */
  openAsSide(): void {
    this.opened ??= contentsOf(stackRows(this.value as Value));
  }

  private get contents(): Contents {
    this.opened ??= contentsOf(this.value);
    return this.opened;
  }

  get operand(): Operand {
    return this.contents.operand;
  }

  get view(): View {
    return this.contents.view;
  }

  /** Whether the elements seem to be of a kind that cannot be put in shared memory. */
  get isExotic(): boolean {
    return !this.contents.packed && this.operand.size > 0 && !isPlain(this.operand.element(0));
  }

  /** The elements as dense rows of the given shape. */
  asRows(rows: number, rowShape: readonly number[]): Supply {
    const width = sizeOf(rowShape);
    const portion = (start: number, end: number): Promise<Tensor> =>
      this.take(start * width, [end - start, ...rowShape]);
    return { rows, rowShape, pieces: [{ rows, portion }], exotic: this.isExotic };
  }

  /** The elements from position `start`: in shared memory, or in a plain array if they cannot be put there. */
  take(start: number, shape: readonly number[]): Promise<Tensor> {
    const taken = this.turn.then(async () => {
      const size = sizeOf(shape);
      const shared = await this.copyUpTo(start + size);
      if (!shared) {
        checkHeap(size, 0, 'a list of elements', 'Put them in a typed array.');
        return tensor(
          Array.from({ length: size }, (_, i) => this.operand.element(start + i)),
          shape,
        );
      }
      const { complex } = this.contents;
      const parts = complex ? 2 : 1;
      return tensor(shared.subarray(start * parts, (start + size) * parts), shape, { complex });
    });
    this.turn = taken;
    return taken;
  }

  private async copyUpTo(end: number): Promise<TypedArray | undefined> {
    const { packed } = this.contents;
    if (packed?.buffer instanceof SharedArrayBuffer) return packed;
    if (this.isExotic) return undefined;
    while (this.copied < end || !this.shared) {
      await nextTurn();
      if (this.lender.released) throw new Error('The job has ended.');
      if (this.stuck) return undefined;
      this.shared ??= this.allocate();
      const count = Math.min(TURN, end - this.copied);
      if (this.copy(this.shared as Float64Array, this.copied, count)) this.copied += count;
      else this.stuck = true;
    }
    return this.shared;
  }

  private allocate(): TypedArray {
    const { operand, complex, Storage } = this.contents;
    const length = operand.size * (complex ? 2 : 1);
    if (length > LONGEST_COPY) {
      throw new NormkitError('TOO_LARGE', `Cannot copy ${length} numbers to shared memory. ${USE_SHARDS}`);
    }
    return new Storage(this.lender.borrow(length * Storage.BYTES_PER_ELEMENT), 0, length);
  }

  private copy(shared: Float64Array, start: number, count: number): boolean {
    const { operand, packed, complex } = this.contents;
    if (packed) {
      const parts = complex ? 2 : 1;
      shared.set((packed as Float64Array).subarray(start * parts, (start + count) * parts), start * parts);
      return true;
    }
    this.scratch ??= new Float64Array(Math.min(TURN, operand.size));
    const block = this.scratch.subarray(0, count);
    if (!readNumbers(operand, start, block)) {
      for (let i = 0; i < count; i++) {
        const element = operand.element(start + i);
        // Rounding a bigint or a fraction would spoil its exact differences.
        if (!isPlain(element)) return false;
        block[i] = Number(element);
      }
    }
    shared.set(block, start);
    return true;
  }
}
