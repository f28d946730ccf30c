import {
  type AxisOptions,
  distance,
  Euclidean,
  type Norm,
  NormkitError,
  norm,
  type Operand,
  type Tensor,
  tensor,
  type Value,
} from '@normkit/core';
import { checkHeap, sliceShapeFor } from '@normkit/core/internal';
import {
  buildLike,
  checkNorm,
  checkOptions,
  describe,
  operandOf,
  reduceExactly,
  resolveAxes,
  shapeMismatch,
  shapesMatch,
  sizeOf,
} from '@normkit/core/toolkit';
import { defaultBigNumber } from '../decimals.js';
import { type BigNumberClass, isBigNumber, isDense, isFraction, isSparse, isUnit } from '../host.js';
import type { MathJsInstance, Unit } from '../mathjs-types.js';
import { arithmeticOf } from './arithmetic.js';
import type { ExactResult, ExactSlices } from './results.js';
import { withoutUnit, withUnit } from './units.js';

/** The options of {@link exactNorm} and {@link exactDistance}. */
export interface ExactOptions extends AxisOptions {
  /** The instance whose BigNumber class and precision results get. By default an element's, or else 64 digits. */
  readonly math?: Pick<MathJsInstance, 'bignumber'> | undefined;
}

export type { ExactScalar, ExactSlices } from './results.js';

type ExactValue = Value | Unit | readonly ExactValue[];
type Whole = ExactOptions & { readonly axis?: undefined; readonly keepDims?: false | undefined };

/** The first element that passes the test. */
function find<T>(operands: Operand[], test: (element: unknown) => element is T): T | undefined {
  let found: T | undefined;
  for (const x of operands) {
    x.forEachStored((position) => {
      const element = found ?? x.element(position);
      if (test(element)) found = element;
    });
  }
  return found;
}

/** The results for operands without units, in the arithmetic of their elements. */
function reduce(operands: Operand[], descriptor: Norm, { math, ...axes }: ExactOptions): Tensor {
  const bigNumber = find(operands, isBigNumber);
  const fraction = find(operands, isFraction);
  const [a, b] = operands;
  if (!bigNumber && !fraction && find(operands, (element) => typeof element === 'bigint') === undefined) {
    const { data, shape } = operandOf(b ? distance(a, b, descriptor, axes) : norm(a, descriptor, axes)).toTensor();
    return tensor(data, shape);
  }
  const BigNumber = ((math?.bignumber(0) ?? bigNumber)?.constructor ?? defaultBigNumber()) as BigNumberClass;
  const arithmetic = arithmeticOf(BigNumber, fraction);
  const { data, shape } = reduceExactly(arithmetic, b ? [a, b] : [a], descriptor, axes);
  const results = data.map((x) => (isFraction(x) && !bigNumber ? x : arithmetic.round(x)));
  return tensor(results, shape);
}

/** Refuses unlike shapes, a bad axis and too many results before any element is searched for its type. */
function checkShapes(operands: Operand[], options: ExactOptions | undefined): void {
  const [{ shape }, other] = operands;
  if (options?.axis === undefined) {
    if (other && !shapesMatch(shape, other.shape)) throw shapeMismatch(shape, other.shape);
    return;
  }
  const axes = resolveAxes(options.axis, shape);
  checkHeap(sizeOf(shape.filter((_, axis) => !axes.includes(axis))), 0, 'the exact results');
  if (other) sliceShapeFor(other.shape, shape, axes);
}

function measure(values: unknown[], descriptor: Norm, options: ExactOptions | undefined): unknown {
  checkNorm(descriptor);
  checkOptions(options, ['axis', 'keepDims', 'math']);
  if (options?.math !== undefined && typeof options.math?.bignumber !== 'function') {
    throw new NormkitError('BAD_OPTION', `math must be a mathjs instance, not ${describe(options.math)}.`);
  }
  const operands = values.map(operandOf);
  checkShapes(operands, options);
  const unit = find(operands, isUnit);
  const plain = unit ? operands.map((x, i) => withoutUnit(values[i], x, unit)) : operands;
  const { data, shape } = reduce(plain, descriptor, options ?? {});
  const results = Array.from(data, (result) => (unit ? withUnit(result, unit) : result));
  return buildLike(isDense(values[0]) || isSparse(values[0]) ? values[0] : [], tensor(results, shape));
}

/**
 * Like `norm`, but in the elements' own arithmetic: BigNumbers give a BigNumber, Units a Unit, and Fractions
 * a Fraction or, once a root is taken, a BigNumber.
 *
 * @example
 * exactNorm([fraction(1, 2), fraction(-1, 3)], Sum); // 5/6
 * exactNorm([unit(3, 'cm'), unit(40, 'mm')]); // 5 cm
 */
export function exactNorm<const X extends ExactValue>(x: X, descriptor?: Norm, options?: Whole): ExactResult<X>;
/** One exact norm per slice along `axis`. */
export function exactNorm<const X extends ExactValue>(
  x: X,
  descriptor: Norm | undefined,
  options: ExactOptions | undefined,
): ExactSlices<ExactResult<X>>;
export function exactNorm(x: unknown, descriptor: Norm = Euclidean, options?: ExactOptions): unknown {
  return measure([x], descriptor, options);
}

/** The distance that a norm induces, with the result types of {@link exactNorm}. */
export function exactDistance<const A extends ExactValue, const B extends ExactValue>(
  a: A,
  b: B,
  descriptor?: Norm,
  options?: Whole,
): ExactResult<[A, B]>;
/** One exact distance per slice along `axis`. */
export function exactDistance<const A extends ExactValue, const B extends ExactValue>(
  a: A,
  b: B,
  descriptor: Norm | undefined,
  options: ExactOptions | undefined,
): ExactSlices<ExactResult<[A, B]>>;
export function exactDistance(a: unknown, b: unknown, descriptor: Norm = Euclidean, options?: ExactOptions): unknown {
  return measure([a, b], descriptor, options);
}
