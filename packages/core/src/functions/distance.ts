import { type Bytes, STEP } from '@normkit/kernels/internal';
import { Euclidean } from '../norms/entrywise.js';
import { checkDistance } from '../protocol/checks.js';
import type { Distance, Domain } from '../protocol/descriptor.js';
import { findOverride } from '../protocol/overrides.js';
import { registry } from '../protocol/registry.js';
import { isSet, refuseSets } from '../protocol/sets.js';
import type { Input, MaybeMatrix, Value } from '../protocol/values.js';
import type { View } from '../protocol/view.js';
import { Expression } from '../read/expression.js';
import { plainGrid } from '../read/operand-of.js';
import { type Grid, gridOf } from '../read/views/grid.js';
import { shapeMismatch, shapesMatch } from '../read/views/shape.js';
import { normOfSparseDifference } from '../reduce/sparse-distances.js';
import { distanceOfStreams, isStream } from '../reduce/stream.js';
import { distanceOfBytes, distanceOfRows, distanceToArray } from '../shortcuts/from-sum.js';
import { distanceOfLongSparse } from '../shortcuts/long-sparse.js';
import { measureShortArrays } from '../shortcuts/short-arrays.js';
import { distancesOfSmall, loneAxis, measureFlat } from '../shortcuts/slices.js';
import { tinyDistance, tinyMixedDistance } from '../shortcuts/tiny.js';
import { viewOfContainer } from '../shortcuts/vectors.js';
import { distanceOfSmall } from '../shortcuts/whole.js';
import { checkResult } from '../support/checks.js';
import { showList } from '../support/errors.js';
import { type AxisOptions, asksForWhole, resolveAxes, shapeResults } from './axes.js';
import { distancesAlong } from './distances-along.js';
import type { Reduced, Whole } from './results.js';

/**
 * How far `a` is from `b`, under `descriptor` ({@link Euclidean} by default). They may come from different
 * libraries. Their shapes must be equal, except that a vector matches a single row or column.
 *
 * @example
 * distance([1, 1], Float32Array.of(4, 5)); // 5
 */
export function distance<D extends Domain = 'entrywise'>(
  a: Input<D>,
  b: Input<D>,
  descriptor?: Distance<D>,
  options?: Whole,
): number;
/** The same for two JavaScript Sets of any members, under a distance of sets such as `Jaccard`. */
export function distance(a: ReadonlySet<unknown>, b: ReadonlySet<unknown>, descriptor: Distance<'entrywise'>): number;
/** The same under a matrix norm, for a union of types that leaves the rank to be checked at run time. */
export function distance<A extends Value, B extends Value, const O extends AxisOptions = Whole>(
  a: MaybeMatrix<A>,
  b: MaybeMatrix<B>,
  descriptor: Distance<'matrix'>,
  options?: O,
): O extends Whole ? number : Reduced<A, O>;
/**
 * One distance per slice along `axis`, in a container of `a`'s library. `b` may also have the shape of
 * the reduced axes, to be measured against every slice.
 *
 * @example
 * distance([[3, 4], [0, 1]], [0, 0], Euclidean, { axis: 1 }); // [5, 1]
 */
export function distance<
  A extends Input<D extends 'scalar' ? Domain : D>,
  const O extends AxisOptions,
  D extends Domain = 'entrywise',
>(a: A, b: Value, descriptor: Distance<D> | undefined, options: O | undefined): Reduced<A, O>;
export function distance(a: unknown, b: unknown, descriptor: Distance = Euclidean, options?: AxisOptions): unknown {
  // Shaped as in norm, for the same reason.
  if (options !== undefined) return anyDistance(a, b, descriptor, options);
  let tiny = -1;
  if (Array.isArray(b)) tiny = Array.isArray(a) ? tinyDistance(descriptor, a, b) : tinyMixedDistance(descriptor, a, b);
  else if (Array.isArray(a)) tiny = tinyMixedDistance(descriptor, b, a);
  return tiny >= 0 ? tiny : +(anyDistance(a, b, descriptor, undefined) as number);
}

// In one piece, as in norm. Flat arrays come first: for an embedding, the way in is most of the time.
function anyDistance(a: unknown, b: unknown, descriptor: Distance, options: AxisOptions | undefined): unknown {
  if (options !== undefined && !asksForWhole(options)) return distanceAlong(a, b, descriptor, options);
  const measureFloats = descriptor?.measureFloats;
  if (measureFloats === undefined || registry.overrides.length > 0) return generalDistance(a, b, descriptor);
  const { fromSum } = descriptor;
  if (Array.isArray(a) || Array.isArray(b)) {
    let result: number | undefined;
    if (fromSum === undefined) {
      result = Array.isArray(a) && Array.isArray(b) ? measureShortArrays(measureFloats, a, b) : undefined;
      if (result !== undefined) return result;
    } else {
      // Every term is symmetric, so the plain array may come second.
      result = Array.isArray(b) ? distanceToArray(fromSum, a, b) : distanceToArray(fromSum, b, a as number[]);
      if (!Number.isNaN(result)) return result;
    }
  } else if (a instanceof Float32Array) {
    if (b instanceof Float32Array && a.length === b.length && a.length > 0) {
      return a.length > STEP ? measureFloats(a, b) : measureFlat(descriptor, a, b);
    }
  } else if (a instanceof Float64Array) {
    if (b instanceof Float64Array && a.length === b.length && a.length > 0) {
      return a.length > STEP ? measureFloats(a, b) : measureFlat(descriptor, a, b);
    }
  } else if (
    fromSum &&
    (a instanceof Int8Array ? b instanceof Int8Array : a instanceof Uint8Array && b instanceof Uint8Array)
  ) {
    const result = (a as Bytes).length === (b as Bytes).length ? distanceOfBytes(fromSum, a as Bytes, b as Bytes) : NaN;
    if (!Number.isNaN(result)) return result;
  }
  return generalDistance(a, b, descriptor);
}

function generalDistance(a: unknown, b: unknown, descriptor: Distance): number {
  checkDistance(descriptor);
  const override = registry.overrides.length > 0 ? findOverride(descriptor, a, b) : undefined;
  if (override?.distance) return checkResult(descriptor.name, override.distance(a, b));
  const { measureBytes, measureSets } = descriptor;
  if (measureBytes && a instanceof Uint8Array && b instanceof Uint8Array && a.length === b.length && a.length > 0) {
    return measureBytes(a, b);
  }
  if (measureSets && isSet(a) && isSet(b)) return checkResult(descriptor.name, measureSets(a, b));
  const first = viewOfContainer(a);
  const second = viewOfContainer(b);
  const result = distanceOfSmall(descriptor, a, b, first, second);
  if (result !== undefined) return result;
  const inRows =
    descriptor.fromSum && descriptor.reduction ? distanceOfRows(descriptor.fromSum, a, b, first, second) : NaN;
  if (!Number.isNaN(inRows)) return inRows;
  refuseSets(descriptor, a, b);
  if (descriptor.reduction && ((!first && isStream(a)) || (!second && isStream(b))))
    return distanceOfStreams(descriptor, a, b);
  const [x, y] = matchShapes(gridFor(a, first), gridFor(b, second));
  return (
    distanceOfLongSparse(descriptor, x, y) ??
    normOfSparseDifference(descriptor, new Expression(x.a, y.a)) ??
    descriptor.measure(x, y)
  );
}

const gridFor = (value: unknown, view: View | undefined): Grid => (view ? gridOf(view) : plainGrid(value));

const ONE_AGAINST_MANY = 'To measure many against one, put the many first and pass axis';

/** Both grids in one shape. Where a vector meets a matrix it is the matrix's, so that the order does not matter. */
export function matchShapes(a: Grid, b: Grid): [Expression, Expression] {
  if (!shapesMatch(a.shape, b.shape)) {
    throw shapeMismatch(a.shape, b.shape, a.shape.length === b.shape.length ? undefined : ONE_AGAINST_MANY);
  }
  const shape = a.shape.length > b.shape.length ? a.shape : b.shape;
  return [new Expression(a.fitTo(shape)), new Expression(b.fitTo(shape))];
}

/** The shape of a slice along `axes`. Throws `SHAPE_MISMATCH` unless `other` matches that or the whole `shape`. */
export function sliceShapeFor(other: readonly number[], shape: readonly number[], axes: readonly number[]): number[] {
  const slice = shape.filter((_, axis) => axes.includes(axis));
  if (shapesMatch(slice, other) || shapesMatch(shape, other)) return slice;
  throw shapeMismatch(shape, other, `The second must equal the first, or its reduced axes ${showList(slice)}`);
}

/** `b` in the shape of `a`: as it is, or repeated for every slice along `axes`. */
export function broadcast(b: Grid, shape: readonly number[], axes: readonly number[]): Grid {
  if (shapesMatch(shape, b.shape)) return b.fitTo(shape);
  const reduced = [...shape.keys()].filter((axis) => axes.includes(axis));
  const slice = sliceShapeFor(b.shape, shape, axes);
  return b.fitTo(slice).pick(
    shape.map((_, axis) => reduced.indexOf(axis)),
    shape,
  );
}

function distanceAlong(a: unknown, b: unknown, descriptor: Distance, options: AxisOptions): unknown {
  checkDistance(descriptor);
  const viewOfA = viewOfContainer(a);
  const viewOfB = viewOfContainer(b);
  const small = distancesOfSmall(descriptor, loneAxis(options), a, b, viewOfA, viewOfB);
  if (small !== undefined) return small;
  const { axis, keepDims } = options;
  refuseSets(descriptor, a, b);
  const [first, second] = [gridFor(a, viewOfA), gridFor(b, viewOfB)];
  const { shape } = first;
  if (second.shape.length > shape.length && !shapesMatch(shape, second.shape)) {
    throw shapeMismatch(shape, second.shape, ONE_AGAINST_MANY);
  }
  const axes = resolveAxes(axis, shape);
  let results: Float64Array;
  if (axis === undefined) {
    // An iterable has been used up, and lives on only in its grid.
    const [x, y] = [a, b].map((value, i) => (isStream(value) ? new Expression(i ? second : first) : value));
    const overridden = findOverride(descriptor, a, b)?.distance !== undefined;
    results = Float64Array.of(overridden ? generalDistance(a, b, descriptor) : generalDistance(x, y, descriptor));
  } else {
    results = distancesAlong(descriptor, axes, first, broadcast(second, shape, axes));
  }
  return shapeResults(a, results, shape, axes, keepDims);
}
