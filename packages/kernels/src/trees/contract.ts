/** The fields of a node in {@link Tree.links}. Its first child is the next node, and a leaf's `SECOND` is 0. */
export const START = 0;
export const END = 1;
export const SECOND = 2;
export const AXIS = 3;
export const LINKS = 4;

/** The `AXIS` of a leaf of any size whose points are all equal. Its rows are in order. */
export const ALIKE = -1;

/** The most points in any other leaf. */
export const LEAF = 20;

/** A k-d tree: finite points in the order of the leaves, and the nodes over them. */
export interface Tree {
  /** At least 3. */
  readonly width: number;
  readonly points: Float64Array;
  /** The row that each point came from. */
  readonly rows: Int32Array;
  readonly links: Int32Array;
  /** For each node, a value along its axis that no point of the first child exceeds, nor any of the second lies below. */
  readonly splits: Float64Array;
  /** For each node, the least and the greatest coordinate along each axis. */
  readonly boxes: Float64Array;
  readonly depth: number;
}

/** A key joins the gaps between two points, in order: it sums their squares or magnitudes, or for 0 takes the largest. */
export type KeyPower = 0 | 1 | 2;

/** A copy of a tree that finds the `k` points of least key for a batch of queries. */
export interface TreeSweep {
  /** Room for the coordinates of {@link SWEEP_QUERIES} queries. */
  readonly queries: Float64Array;
  /** For each query, how many rows it found; −1 where a near tie or equal points leave it to the caller. */
  readonly counts: Int32Array;
  /** For each query, a key such that it found just the points of at most that key. */
  readonly bounds: Float64Array;
  /** `k` places for each query, nearest first. */
  readonly rows: Int32Array;
  /** Searches up to `limit`, or else up to `margin` times the sum of the k-th key and `floor`, which is at least 1e-300. */
  run(count: number, power: KeyPower, limit: number, margin: number, floor: number): void;
}

/** The most queries in a batch. */
export const SWEEP_QUERIES = 256;
