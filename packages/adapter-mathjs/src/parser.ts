import {
  Abs,
  distance,
  Euclidean,
  Frobenius,
  KNorm,
  KyFan,
  MaxColumnSum,
  MaxRowSum,
  Mixed,
  type Norm,
  NormkitError,
  Nuclear,
  norm,
  normalized,
  PNorm,
  Schatten,
  Spectral,
  Sum,
  Sup,
  type Value,
  Weighted,
} from '@normkit/core';
import { exactDistance, exactNorm } from './exact/measure.js';
import { isBigNumber, isDense, isFraction, isSparse } from './host.js';
import type { MathJsInstance } from './mathjs-types.js';

type Callable = (...parameters: never[]) => unknown;

const readyMade = (): Norm[] => [Abs, Euclidean, Frobenius, Sum, Sup, MaxColumnSum, MaxRowSum, Spectral, Nuclear];

/** mathjs imports no objects, so a ready-made norm travels through the parser as its name. */
function descriptorOf<D>(given: unknown): D {
  if (typeof given !== 'string') return given as D;
  const found = readyMade().find(({ name }) => name === given);
  if (found) return found as D;
  throw new NormkitError('BAD_DESCRIPTOR', `No norm is named "${given}". Use one of ${readyMade().join(', ')}.`);
}

/** Literals arrive in the instance's number type, and lists as matrices. */
function numeric<T = number>(given: unknown): T {
  const plain = (x: unknown): unknown => (isBigNumber(x) || isFraction(x) || typeof x === 'bigint' ? Number(x) : x);
  const list = isDense(given) ? given.valueOf() : given;
  return (Array.isArray(list) ? list.map(plain) : plain(list)) as T;
}

/** Whether the arguments after the values are the index and the collection that map and its kin give a callback. */
const isFromMap = ([index, collection]: unknown[]): boolean =>
  Array.isArray(index) && (Array.isArray(collection) || isDense(collection) || isSparse(collection));

/** Wraps a function of `count` values, a descriptor and options. Its `transform` is what the parser calls. */
function imported(measure: Callable, count: number, extra?: object): Callable {
  const call = (parameters: unknown[], convert: (axis: number) => number): unknown => {
    const values = Array.from({ length: count }, (_, i) => parameters[i]);
    const rest = parameters.slice(count);
    const [descriptor, given = {}] = isFromMap(rest) ? [] : rest;
    const axis = numeric<number | number[] | undefined>((given as { axis?: unknown } | null)?.axis);
    const converted = Array.isArray(axis) ? axis.map(convert) : axis === undefined ? axis : convert(axis);
    // Anything but an object is passed on, for the function to refuse.
    const options = given?.constructor === Object ? { ...extra, ...given, axis: converted } : given;
    return measure(...([...values, descriptorOf(descriptor), options] as never[]));
  };
  const transform = (...parameters: unknown[]): unknown => {
    const axes: unknown[] = [];
    try {
      return call(parameters, (axis) => {
        axes.push(axis);
        return typeof axis !== 'number' || axis < 0 ? axis : axis >= 1 ? axis - 1 : NaN;
      });
    } catch (cause) {
      if ((cause as NormkitError).code !== 'BAD_AXIS') throw cause;
      const remedy = 'In an expression, name each axis once, counting from 1 (or back from -1) up to the rank.';
      throw new NormkitError('BAD_AXIS', `Bad axis: ${axes.join(', ')}. ${remedy}`, { cause });
    }
  };
  return Object.assign((...parameters: unknown[]) => call(parameters, (axis) => axis), { transform });
}

/**
 * The functions and norms to pass to `math.import`, under names that replace none of mathjs's own.
 *
 * @example
 * math.import(normFunctions(math));
 * math.evaluate('normOf([3, 4; 5, 12], Euclidean, { axis: 2 })'); // [5, 13]
 */
export function normFunctions(math: Pick<MathJsInstance, 'bignumber'>): Record<string, Callable | string> {
  return {
    normOf: imported(norm, 1),
    distanceOf: imported(distance, 2),
    normalized: imported(normalized, 1),
    exactNorm: imported(exactNorm, 1, { math }),
    exactDistance: imported(exactDistance, 2, { math }),
    ...Object.fromEntries(readyMade().map(({ name }) => [name, name])),
    PNorm: (p: unknown) => PNorm(numeric(p)),
    KNorm: (k: unknown) => KNorm(numeric(k)),
    Schatten: (p: unknown) => Schatten(numeric(p)),
    KyFan: (k: unknown) => KyFan(numeric(k)),
    Mixed: (inner: unknown, outer: unknown) => Mixed(descriptorOf(inner), descriptorOf(outer)),
    Weighted: (inner: unknown, weights: Value) => Weighted(descriptorOf<Norm>(inner), weights),
  };
}
