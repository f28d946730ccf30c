import type { Operand } from '../blocks/operand.js';
import type { Tensor } from '../values/tensor.js';
import type { Adapted, Containers, Element, IntegerArray, TypedArray } from './values.js';

/** Options that ask for one number for the whole value. */
export interface Whole {
  readonly axis?: undefined;
  readonly keepDims?: false | undefined;
}

/** A `T`, or arrays of it nested to any depth. */
export type Deep<T> = T | Deep<T>[];

/** One field of the entry in `Containers` that covers `X`. */
type Entry<X, Field extends string> = {
  [Name in keyof Containers]: Containers[Name] extends { value: infer V } & Record<Field, infer R>
    ? X extends V
      ? R
      : never
    : never;
}[keyof Containers];

type HasTypedRows<X> = X extends readonly (infer Row)[] ? (Row extends TypedArray ? true : IsTypedGrid<Row>) : false;
type IsTypedGrid<X> = X extends readonly TypedArray[] ? true : false;

/** Nested arrays of numbers, as deep as `X`. */
type Numbers<X> = [X] extends [readonly (infer Child)[]] ? (X extends Child ? Deep<number> : Numbers<Child>[]) : number;

/** `X` less one level of nesting for each entry of `Axes`. */
type Peel<X, Axes> = Axes extends readonly []
  ? X
  : Axes extends readonly [unknown, ...infer Rest]
    ? X extends readonly (infer Child)[]
      ? Peel<Child, Rest>
      : number
    : Deep<number>;

/** A list with one entry per axis that is dropped from the result, as far as the options' type tells. */
type Dropped<O> = O extends { keepDims: true }
  ? []
  : O extends { keepDims?: false | undefined; axis: infer Axis }
    ? Axis extends number
      ? [Axis]
      : Axis
    : number[];

/** `R`, or a number too unless some axis of `Shape` is sure to remain. */
type OrNumber<R, Shape, Axes> = Axes extends readonly []
  ? R
  : Axes extends readonly [unknown, ...infer Rest]
    ? Shape extends readonly [unknown, unknown, ...infer Others]
      ? OrNumber<R, [unknown, ...Others], Rest>
      : Shape extends readonly [unknown]
        ? number
        : R | number
    : R | number;

/** The shape of an adapted container, where its entry gives one. */
type ShapeOf<X> = [Entry<X, 'shape'>] extends [never] ? number[] : Entry<X, 'shape'>;

/** What is left of an adapted container without `Axes`. A library of matrices alone has another type for vectors. */
type Remainder<X, Axes> = [Entry<X, 'vector'>] extends [never]
  ? Entry<X, 'result'>
  : Axes extends readonly []
    ? Entry<X, 'result'>
    : Axes extends readonly [unknown]
      ? Entry<X, 'vector'>
      : Entry<X, 'result'> | Entry<X, 'vector'>;

/** What a reduction of `X` under the options `O` gives: a number at rank 0, else a container of `X`'s library. */
export type Reduced<X, O> = X extends Adapted
  ? OrNumber<Remainder<X, Dropped<O>>, ShapeOf<X>, Dropped<O>>
  : X extends Tensor | Operand
    ? OrNumber<Tensor<Float64Array>, X['shape'], Dropped<O>>
    : X extends TypedArray
      ? OrNumber<Float64Array, [number], Dropped<O>>
      : true extends HasTypedRows<X>
        ? OrNumber<Tensor<Float64Array>, [number, number, ...number[]], Dropped<O>>
        : X extends readonly unknown[]
          ? Peel<Numbers<X>, Dropped<O>>
          : Deep<number>;

/** The type of a normalized copy: `X`, with integers widened to float64. */
export type Normalized<X> = X extends number | bigint | boolean
  ? number
  : X extends IntegerArray
    ? Float64Array
    : X extends Adapted
      ? [Entry<X, 'copy'>] extends [never]
        ? X
        : Entry<X, 'copy'>
      : X extends Tensor<infer Data, infer Shape>
        ? Tensor<
            Data extends Float32Array
              ? Float32Array
              : Data extends TypedArray | number[]
                ? Float64Array
                : ArrayLike<unknown>,
            Shape
          >
        : X extends readonly unknown[]
          ? { -readonly [Index in keyof X]: Normalized<X[Index]> }
          : X extends TypedArray | Element
            ? X
            : X extends ReadonlySet<infer Member>
              ? Set<Normalized<Member>>
              : X extends Iterable<infer Member>
                ? Normalized<Member>[]
                : Tensor;

/** The type of `toNested(x)`. */
export type Nested<X> = X extends Adapted | Tensor | Operand
  ? Deep<Element>
  : X extends number
    ? number
    : X extends Element
      ? X
      : X extends Iterable<infer Child>
        ? X extends Child
          ? Deep<Element>
          : Nested<Child>[]
        : Deep<Element>;

/** The type of `convertLike(template, x)`. */
export type Like<Template> = Template extends Adapted
  ? Entry<Template, 'result'> | Entry<Template, 'vector'> | Normalized<Template>
  : Template extends TypedArray
    ? TypedArray | Tensor | Element[]
    : Template extends Tensor | Operand
      ? Tensor
      : true extends HasTypedRows<Template>
        ? Tensor
        : Deep<Element>;
