// What a metric's form tells a tree: where each point lies, and how far from a query a row of a given distance can be.
import { allocateArray } from '@normkit/core/internal';
import { formOf } from '../../forms/form-of.js';
import type { Job } from '../../rows/job.js';
import { areFlat, hasNarrow } from '../../rows/pairing.js';
import type { Points } from '../../rows/points.js';
import { LEAST_WIDTH } from './walk.js';

/** Writes the image of a point, with a NaN if it has none. */
export type Placing = (point: Float64Array, image: Float64Array) => void;

/** A space in which the metric rises with the `p`-norm of the gap between two images. */
export interface Space {
  readonly dimensions: number;
  readonly p: number;
  /** What the images depend on, beside the points; undefined where they are the points themselves. */
  readonly source: object | undefined;
  /** The relative error of a single call and of a gap, with room to spare. */
  readonly error: number;
  /** The placing that takes `origin` to 0, which keeps the digits of the points near it. */
  around(origin: Float64Array): Placing | undefined;
  /** The longest gap at which the exact distance is at most this. */
  lengthOf(distance: number): number;
}

const POWERS: Partial<Record<string, number>> = { magnitudes: 1, squares: 2, cubes: 3, largest: Infinity };

// Covers all that underflow can take from a distance, a sum or an image.
const UNDERFLOW = 1e-300;

const copying: Placing = (point, image) => {
  for (let axis = 0; axis < point.length; axis++) image[axis] = point[axis];
};

/** The space of a search, if its form is a rising function of a sum of powers of gaps. */
export function spaceOf({ a, b, metric }: Job): Space | undefined {
  if (b.compressed || a.compressed || !areFlat(a, b, metric)) return undefined;
  const form = formOf(metric, b.shape.slice(1));
  if (!form || form.map || form.step || form.secondTerm || form.known) return undefined;
  const { term, embedding, weights, outcome, finish, inverse } = form;
  const p = term === 'powers' ? form.power : POWERS[term];
  if (p === undefined || (finish && !inverse)) return undefined;
  const degree = p === Infinity ? 1 : p;
  const factors = weights?.map((weight) => weight ** (1 / degree));
  const source = embedding ?? (weights && metric);
  const scaling =
    (origin: Float64Array): Placing =>
    (point, image) => {
      for (let axis = 0; axis < point.length; axis++)
        image[axis] = (point[axis] - origin[axis]) * (factors?.[axis] ?? 1);
    };
  return {
    dimensions: embedding?.dimensions ?? b.width,
    p,
    source,
    error: (hasNarrow(a) && hasNarrow(b) ? 1e-5 : source ? 1e-7 : 1e-12) / Math.min(p, 1),
    around: (origin) => (embedding ? embedding.around(origin) : factors ? scaling(origin) : copying),
    lengthOf(distance) {
      // A norm's sum may be out of range where the norm itself is not.
      if (metric.power !== undefined) return Math.max(distance, 0) + UNDERFLOW;
      const value = Math.max(finish && inverse ? inverse(distance + UNDERFLOW) : distance, 0) + UNDERFLOW;
      return value ** ((outcome === 'root' ? 2 : 1) / degree) + UNDERFLOW;
    },
  };
}

/** The median of a few of the points along each axis, or 0 where none is finite. */
export function originOf(points: Points): Float64Array {
  const sample = Array.from({ length: 15 }, (_, i) => {
    const point = new Float64Array(points.width);
    points.read(Math.floor((i * points.count) / 15), point);
    return point;
  });
  return sample[0].map((_, axis) => {
    const values = Float64Array.from(sample, (point) => point[axis]).filter(Number.isFinite);
    return values.sort()[values.length >> 1] ?? 0;
  });
}

const BAND = 1024;

/** The images of all the points, in rows of at least {@link LEAST_WIDTH}. */
export function imagesOf(points: Points, { dimensions }: Space, place: Placing): Float64Array {
  const { count, width } = points;
  const stride = Math.max(dimensions, LEAST_WIDTH);
  const images = allocateArray(Float64Array, count * stride, 'a search tree');
  if (place === copying && width === stride) {
    points.read(0, images);
    return images;
  }
  const [point, image] = [new Float64Array(width), new Float64Array(dimensions)];
  for (let start = 0; start < count; start += BAND) {
    const band = new Float64Array(Math.min(BAND, count - start) * width);
    points.read(start, band);
    for (let from = 0, to = start * stride; from < band.length; from += width, to += stride) {
      for (let axis = 0; axis < width; axis++) point[axis] = band[from + axis];
      place(point, image);
      for (let axis = 0; axis < dimensions; axis++) images[to + axis] = image[axis];
    }
  }
  return images;
}
