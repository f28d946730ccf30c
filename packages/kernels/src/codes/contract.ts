import type { Floats } from '../floats.js';

/** Rows of 8-bit codes. */
export type Bytes = Int8Array | Uint8Array;

/** The numbers that describe each coded row: its scale, size and error. */
export const FACTS = 3;
/** The numbers in each query's test: its weights for size, product and error, and its limit. */
export const WEIGHTS = 4;
/** The numbers in each hit: its row, its query, and the sum of their codes' products. */
export const HIT = 3;

/** The share of a coded row's length that its error includes, to spare for the roundings of those who use it. */
export const SPARE: number = 2 ** -12;
/** The least error of a row. */
export const LEAST_ERROR: number = 2 ** -36;
/** The largest element that is coded. With {@link LEAST_ERROR}, it keeps squares within the range of float32. */
export const LARGEST_ELEMENT: number = 2 ** 40;

/** The most elements in a row, at which its codes' squares still add up to less than 2³¹. */
export const MAX_CODED_WIDTH = 16384;
/** The most codes in the queries of one scan, which stay in the second-level cache. */
export const MAX_QUERY_CODES = 65536;
/** The most bytes in the rows of one call. */
export const MAX_CODED_BYTES = 1048576;
/** The most rows in one call. */
export const MAX_CODED_ROWS = 4096;
/** The most pairs in one scan. */
export const MAX_CODED_PAIRS = 131072;
/** The most queries in one scan. */
export const MAX_CODED_QUERIES = 256;

/** The codes that a query takes: its own, and then zeros up to a whole vector of any backend. */
export function queryStride(width: number): number {
  return 32 * Math.ceil(width / 32);
}

/**
 * Adjacent row-major rows, at least one. A row z has codes c and three facts:
 * - its scale s, which is NaN if the row is doubtful: not finite, too large, or without a direction;
 * - its size ‖s·c‖², to within 2⁻²³ of itself;
 * - its error e ≥ (1 + 2⁻⁸) · ‖z − s·c‖ + SPARE · ‖s·c‖ + LEAST_ERROR.
 */
export interface Coded {
  readonly codes: Bytes;
  readonly facts: Float32Array;
}

/** How a row x becomes the z that is coded: (x − origin) · gain, after dividing x by its length if `unit` is set. */
export interface Frame {
  readonly unit: boolean;
  readonly origin: Float64Array;
  /** A power of two, and 1 if `unit` is set. */
  readonly gain: number;
}

/** Rows as 8-bit codes, and their products with queries of 16-bit codes. */
export interface CodeKernels {
  /** Writes the signed codes and the facts of rows. */
  encode(rows: Floats, frame: Frame, out: Coded): void;
  /** Writes the facts of rows that are their own codes, divided by their lengths if `unit` is set. */
  describe(rows: Coded, unit: boolean): void;
  /**
   * The hits among all pairs, in order of rows for each query. With p the sum of the codes' products, which must fit
   * 32 bits, and (A, B, C, limit) the query's test, a pair is a hit unless A·(size − e²) − B·(s·p) − C·e > limit.
   * B is never negative. That is worked out in float32 or better. The result is valid until any kernel runs again.
   */
  scan(rows: Coded, queries: Int16Array, tests: Float32Array): Int32Array;
}
