/** The arrays of a compressed sparse matrix, as SciPy has them. A line is a row in `csr` and a column in `csc`. */
export interface SparseParts<Data extends ArrayLike<unknown> = ArrayLike<unknown>> {
  readonly format: 'csr' | 'csc';
  /** Where each line's entries start, and last where the final line ends. */
  readonly indptr: ArrayLike<number> | ArrayLike<bigint>;
  /** Each entry's place in its line, in any order. Entries with the same place add up. */
  readonly indices: ArrayLike<number> | ArrayLike<bigint>;
  /** Each entry's value. */
  readonly data: Data;
}

/** A sparse matrix over arrays that it does not own, as `sparse` makes it. */
export interface Sparse<Data extends ArrayLike<unknown> = ArrayLike<unknown>> extends SparseParts<Data> {
  readonly layout: 'compressed';
  readonly shape: readonly [rows: number, columns: number];
}
