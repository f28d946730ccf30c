/**
 * Passes over a float64 matrix. Singular values take many passes, so the matrix is copied once into
 * memory that the backend reads in place. Matrices and vectors are given as offsets into it and must not overlap.
 * A dense matrix is row-major, and padded with zeros so that `height` and `width` are multiples of 4.
 */
export interface MatrixLoops {
  /** The memory. It may hold anything at first. */
  readonly data: Float64Array;
  /**
   * Replaces y by `scale · y + factor · x`, and gives the dot product of that with z, compensated. `length` is a
   * multiple of 4. Here alone, vectors may be the same.
   */
  combine(length: number, scale: number, y: number, factor: number, x: number, z: number): number;
  /** Writes Aᵀ(Ax) to `out`, for a gapless A. */
  gramProduct(matrix: number, height: number, width: number, x: number, out: number): void;
  /**
   * One step of Householder bidiagonalisation, on rows `stride` apart. With `overlap` = w·v, it replaces A by
   * (A − uwᵀ)(I − vvᵀ), then u by the new A's column number `column`, and writes Aᵀu to `out`.
   */
  reflect(
    matrix: number,
    height: number,
    width: number,
    stride: number,
    column: number,
    u: number,
    w: number,
    v: number,
    overlap: number,
    out: number,
  ): void;
  /**
   * Writes Ax to `out`, for an A of any shape in compressed rows. At `starts` and `columns` the memory holds 32-bit
   * integers: where each row's entries start and the last row's end, and each entry's column.
   */
  sparseProduct(
    starts: number,
    height: number,
    width: number,
    columns: number,
    values: number,
    x: number,
    out: number,
  ): void;
}

/** The kernels behind singular values. */
export interface MatrixKernels {
  /** New memory for at least `length` numbers, with the loops over it. Throws a `RangeError` if there is no room. */
  open(length: number): MatrixLoops;
}
