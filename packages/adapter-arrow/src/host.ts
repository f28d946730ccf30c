// What Arrow's vectors hold. They are told by their fields, since its classes differ between versions and builds.

/** A vector of apache-arrow whose `get` gives an `Item`. */
export interface ArrowVector<Item = unknown> {
  readonly TValue: Item;
  readonly length: number;
  readonly numChildren: number;
  readonly data: readonly unknown[];
}

/** The type ids of the Arrow format. */
export const TYPE = { dictionary: -1, int: 2, float: 3, bool: 6, decimal: 7, list: 12, fixedList: 16, largeList: 21 };

/** A `DataType`. */
export interface DataType {
  readonly typeId: number;
  /** Of a float: 0 for half, 1 for single and 2 for double. */
  readonly precision: number;
  readonly scale: number;
  readonly listSize: number;
  readonly dictionary: DataType;
  readonly children: readonly { readonly type: DataType }[];
  readonly ArrayType: Float64ArrayConstructor;
}

/** A `Data`: one run of a vector. Slicing cuts `values` and `valueOffsets`, but a bitmap is read from `offset`. */
export interface Chunk {
  readonly length: number;
  readonly offset: number;
  readonly stride: number;
  readonly nullCount: number;
  readonly values: Float64Array;
  readonly valueOffsets: ArrayLike<number | bigint>;
  readonly children: readonly Chunk[];
  readonly dictionary: { get(key: number): unknown };
  getValid(index: number): boolean;
  slice(offset: number, length: number): Chunk;
}

/** A `Vector`, as it is at run time. */
export interface HostVector {
  readonly type: DataType;
  readonly data: readonly Chunk[];
}

/** Whether `value` is a vector. A table also has chunks and children, but no type. */
export function isVector(value: object): boolean {
  const { type, data } = value as HostVector;
  return Array.isArray(data) && typeof type?.typeId === 'number' && 'getChildAt' in value;
}
