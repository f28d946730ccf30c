// How far from a query a row of a given distance can lie. This alone proves that a search misses no row.
import type { KeyPower, Tree } from '@normkit/kernels/internal';
import type { Space } from './space.js';

// An image is off by a few roundings of its own length.
const IMAGE_ERROR = 1e-12;

/** The keys by which a tree is walked, and their relation to distances. */
export class Reach {
  /** Whether the points spread so much or so little that squares of gaps would leave the range. */
  readonly isExtreme: boolean;
  /** Of the cheap norms, the one nearest to that of the space. */
  readonly power: KeyPower;
  /** The key of a distance of 0. */
  readonly floor: number;
  /** A factor on a key and the floor that leaves room for the errors, under the space's own norm. */
  readonly margin: number;
  /** The most by which the norm of the keys exceeds that of the space, errors included. */
  private readonly stretch: number;
  private readonly imageError: number;

  constructor(
    private readonly space: Space,
    { width, boxes }: Tree,
  ) {
    const { p, dimensions, source, error } = space;
    let [spread, longest] = [0, 0];
    for (let at = 0; at < 2 * width; at += 2) {
      spread = Math.max(spread, boxes[at + 1] - boxes[at]);
      longest += Math.max(0, -boxes[at], boxes[at + 1]);
    }
    this.isExtreme = spread > 1e100 || (spread > 0 && spread < 1e-100);
    this.power = p < 1.4 ? 1 : p < 6 && !this.isExtreme ? 2 : 0;
    this.stretch = Math.max(1, dimensions ** ((this.power && 1 / this.power) - 1 / p)) * (1 + error);
    // A query's image is no longer than a row's and their gap, whose share of the error the stretch covers.
    this.imageError = source ? IMAGE_ERROR * longest : 0;
    this.margin = 1 + 8 * error;
    this.floor = this.of(0);
  }

  /** A key that no row in the tree exceeds, if a single call gives at most this distance. */
  of(distance: number): number {
    const length = this.stretch * this.space.lengthOf(distance * (1 + this.space.error)) + this.imageError;
    if (!(distance < Infinity && length < Infinity)) return Infinity;
    if (this.power !== 2) return length;
    // Subnormal squares are slow, and too coarse to compare.
    return length > 1e-150 ? length * length : 1e-300;
  }

  /** Whether nearly all the rows up to this key are within the distance that it came from. */
  isTight(key: number): boolean {
    return (this.power || Infinity) === this.space.p && key > 1e6 * this.floor && key < Infinity;
  }
}
