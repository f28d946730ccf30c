import type { Complex, TypedArray } from '@normkit/core';
import type { BigNumber, Fraction, Matrix, Unit } from '../mathjs-types.js';

/** One exact result. Its type follows the elements and the norm. */
export type ExactScalar = number | BigNumber | Fraction | Unit;

/** One exact result per slice: a mathjs matrix for a mathjs matrix, and nested arrays for anything else. */
export type ExactSlices<Scalar = ExactScalar> = Scalar | Matrix<Scalar> | ExactSlices<Scalar>[];

/** The elements that `X` may hold. The search stops at some depth, since a type such as `MathArray` contains itself. */
type Leaves<X, Depth extends 0[] = []> = Depth['length'] extends 6
  ? unknown
  : X extends TypedArray | readonly unknown[]
    ? Leaves<X[number], [...Depth, 0]>
    : X;

/** The first element of `X`. An array that may be empty counts as a number, which is what its norm then is. */
type First<X> = unknown extends X
  ? unknown
  : X extends readonly [infer Head, ...unknown[]]
    ? First<Head>
    : X extends TypedArray | readonly unknown[]
      ? number
      : X;

/** The results that an element can lead to. A mathjs matrix can lead to all: `set` takes anything, whatever its type. */
type Outcome<E> = E extends Unit
  ? Unit
  : E extends BigNumber | bigint
    ? BigNumber
    : E extends Fraction
      ? Fraction | BigNumber
      : E extends number | boolean | Complex
        ? number
        : ExactScalar;

/** The exact results that `X` can give, as far as its type tells. */
export type ExactResult<X> = [First<X>] extends [Unit]
  ? Unit
  : [First<X>] extends [BigNumber]
    ? BigNumber
    : [First<X>] extends [Fraction | bigint]
      ? Exclude<Outcome<Leaves<X>>, number>
      : Outcome<Leaves<X>> | number;
