/** Elements in one buffer: the one at an index sits at `offset` plus the sum of index × stride. */
export interface StridedView {
  readonly layout: 'strided';
  readonly shape: readonly number[];
  /** A typed array, or any array-like of elements. */
  readonly data: ArrayLike<unknown>;
  /** In elements, a complex number counting as one. They may be negative or zero. */
  readonly strides: readonly number[];
  readonly offset: number;
  /** Whether `data` interleaves real and imaginary parts. */
  readonly complex?: boolean;
  /** Whether writing in place is forbidden. */
  readonly readOnly?: boolean;
}

/** Arrays nested as deep as the rank, which is at least 1. The innermost may be typed. */
export interface RowsView {
  readonly layout: 'rows';
  readonly shape: readonly number[];
  readonly rows: ArrayLike<unknown>;
  /** Whether writing in place is forbidden. */
  readonly readOnly?: boolean;
}

/** A matrix in compressed sparse columns. A column's row indices may be in any order, but not repeated. */
export interface SparseView {
  readonly layout: 'sparse';
  readonly shape: readonly number[];
  /** The stored entries; undefined for a pattern matrix, whose entries are all 1. */
  readonly values: ArrayLike<unknown> | undefined;
  readonly rowIndices: ArrayLike<number>;
  /** Where each column's entries start, and last where the final column ends. */
  readonly columnStarts: ArrayLike<number>;
  /** Whether writing in place is forbidden. */
  readonly readOnly?: boolean;
}

/** Elements that only a function can reach. The `index` array is reused between calls. */
export interface GetterView {
  readonly layout: 'getter';
  readonly shape: readonly number[];
  get(index: readonly number[]): unknown;
  /** Absent where writing in place is forbidden. */
  set?(index: readonly number[], element: unknown): void;
  /** For speed, where all elements are numbers: fills `out` with those from row-major position `start` on. */
  read?(start: number, out: Float64Array): void;
  /** The typed array that holds every element exactly. Copies and batches then treat the view as stored in one. */
  readonly arrayType?: (new (length: number) => ArrayLike<number | bigint> & ArrayBufferView) | undefined;
}

/** How an adapter shows a container's own storage to the core, without copying it. */
export type View = StridedView | RowsView | SparseView | GetterView;
