import { type Distance, defineDistance, type Floats, NormkitError, type Tensor } from '@normkit/core';
import { allocate, describe } from '@normkit/core/toolkit';
import * as distances from '@normkit/distances';
import { pairCount } from '@normkit/distances/internal';
import { fullName, type MetricName, type MetricOptions, metricOf } from './catalogue.js';
import { type Fitted, fit } from './estimate.js';
import { jensenshannon } from './jensen-shannon.js';
import * as pairs from './pairs.js';
import { type Matrix, matrixOf, type Observations } from './shapes.js';
import { realsOf } from './weighted/sums.js';

/** A metric as a function of two rows, which it must neither change nor keep, and of any options but `out`. */
export type MetricFunction<Options = MetricOptions> = (u: Float64Array, v: Float64Array, options: Options) => number;

/** Where a batch writes. */
export interface BatchOptions<Out> {
  /** Takes the result in place of a new array. */
  readonly out?: Out | null | undefined;
}

const NAMES: unique symbol = Symbol.for('normkit.scipy.names.v1');
const shared = globalThis as { [NAMES]?: Map<unknown, string> };
shared[NAMES] ??= new Map();

/** The names of our functions of a pair, those of any other copy of this package included. */
const OWN_FUNCTIONS = shared[NAMES];
for (const [name, call] of Object.entries({ ...pairs, jensenshannon })) OWN_FUNCTIONS.set(call, name);

function describing(metric: MetricFunction<unknown>, options: object | undefined): Distance {
  const { out: _, ...others } = (options ?? {}) as BatchOptions<unknown>;
  // Given nothing, a third parameter of the function's own keeps its default.
  const rest = Object.keys(others).length > 0 ? others : undefined;
  const widened = (row: Floats): Float64Array => (row instanceof Float64Array ? row : Float64Array.from(row));
  return defineDistance({
    name: metric.name || 'metric',
    measure: (a, b) => metric(realsOf(a), realsOf(b), rest),
    measureFloats: (x, y) => metric(widened(x), widened(y), rest),
  });
}

function resolve(sets: readonly Matrix[], metric: unknown, options: object | undefined): Fitted {
  if (options !== undefined && (typeof options !== 'object' || options === null)) {
    throw new NormkitError('BAD_OPTION', `Options must be an object, not ${describe(options)}.`);
  }
  const points = sets.map(({ value }) => value);
  const name = OWN_FUNCTIONS.get(metric) ?? metric;
  if (typeof name === 'function') return { metric: describing(name as MetricFunction<unknown>, options), points };
  const found = metricOf(fullName(name), options, sets[0].width, ['out']);
  if (typeof found !== 'function') return { metric: found, points };
  // A result that is too large is refused before the estimate reads every row.
  allocate(sets.length === 1 ? pairCount(sets[0].count) : sets[0].count * sets[1].count);
  return fit(sets, found);
}

/**
 * The distance from each row of `XA` to each row of `XB`, as a row-major tensor.
 *
 * @example
 * cdist([[0, 0]], [[1, 2]], 'minkowski', { p: 1, w: [3, 4] }).data; // Float64Array [11]
 */
export function cdist(
  XA: Observations,
  XB: Observations,
  metric?: MetricName | MetricFunction,
  options?: MetricOptions & BatchOptions<Float64Array | Tensor<Float64Array>>,
): Tensor<Float64Array, readonly [number, number], false>;
/** The same by a function with options of its own. */
export function cdist<Options extends object>(
  XA: Observations,
  XB: Observations,
  metric: MetricFunction<Options>,
  options: Options & BatchOptions<Float64Array | Tensor<Float64Array>>,
): Tensor<Float64Array, readonly [number, number], false>;
export function cdist(
  XA: Observations,
  XB: Observations,
  metric: unknown = 'euclidean',
  options?: BatchOptions<Float64Array | Tensor<Float64Array>>,
): Tensor<Float64Array, readonly [number, number], false> {
  const [a, b] = [matrixOf('XA', XA), matrixOf('XB', XB)];
  if (a.width !== b.width) {
    throw new NormkitError(
      'SHAPE_MISMATCH',
      `XA has ${a.width} columns and XB has ${b.width}. Give both the same coordinates.`,
    );
  }
  const { metric: descriptor, points } = resolve([a, b], metric, options);
  return distances.cdist(points[0], points[1], descriptor, { out: options?.out ?? undefined });
}

/** The distance from each row of `X` to each later one, in condensed order. */
export function pdist(
  X: Observations,
  metric?: MetricName | MetricFunction,
  options?: MetricOptions & BatchOptions<Float64Array>,
): Float64Array;
/** The same by a function with options of its own. */
export function pdist<Options extends object>(
  X: Observations,
  metric: MetricFunction<Options>,
  options: Options & BatchOptions<Float64Array>,
): Float64Array;
export function pdist(
  X: Observations,
  metric: unknown = 'euclidean',
  options?: BatchOptions<Float64Array>,
): Float64Array {
  const { metric: descriptor, points } = resolve([matrixOf('X', X)], metric, options);
  return distances.pdist(points[0], descriptor, { out: options?.out ?? undefined });
}
