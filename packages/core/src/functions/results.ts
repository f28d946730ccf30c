import type { Complex } from '../protocol/element.js';
import type { Operand } from '../protocol/operand.js';
import type { Sparse } from '../protocol/sparse.js';
import type { Tensor } from '../protocol/tensor.js';
import type { Adapted, Containers, Element, HalfArray, IntegerArray, TypedArray, Value } from '../protocol/values.js';

/** Options that ask for one number for the whole value. */
export interface Whole {
  readonly axis?: undefined;
  readonly keepDims?: false | undefined;
}

/** A `T`, or arrays of it nested to any depth. */
export type Deep<T> = T | Deep<T>[];

/** `R`, unless `X` has opted out of type checking: then so does the result. */
type Checked<X, R> = 0 extends 1 & X ? X : R;

/** One field of the entry in `Containers` that covers `X`. */
type Entry<X, Field extends string> = {
  [Name in keyof Containers]: Containers[Name] extends { value: infer V } & Record<Field, infer R>
    ? X extends V
      ? R
      : never
    : never;
}[keyof Containers];

/** Whether `X` is nested arrays whose innermost are typed. */
type HasTypedRows<X> = X extends readonly (infer Row)[]
  ? Row extends TypedArray | HalfArray
    ? true
    : IsTypedGrid<Row>
  : false;
type IsTypedGrid<X> = X extends readonly (TypedArray | HalfArray)[] ? true : false;

/** Nested arrays of numbers, as deep as `X`. */
type Numbers<X> = [X] extends [readonly (infer Child)[]]
  ? X extends Child
    ? Deep<number>
    : Numbers<Child>[]
  : [X] extends [Iterable<Element>]
    ? number[]
    : number;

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

/** The rank that `Shape` has without `Axes`, as a shape. */
type Without<Shape extends readonly number[], Axes> = Axes extends readonly []
  ? { readonly [Axis in keyof Shape]: number }
  : Axes extends readonly [unknown, ...infer Rest]
    ? Shape extends readonly [number, ...infer Others extends number[]]
      ? Without<Others, Rest>
      : readonly number[]
    : readonly number[];

/** The norms along `Axes` of a tensor of the given shape. */
type Norms<Shape extends readonly number[], Axes> = OrNumber<
  Tensor<Float64Array, Without<Shape, Axes>, false>,
  Shape,
  Axes
>;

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
export type Reduced<X, O> = Checked<X, Reduction<X, O>>;

type Reduction<X, O> = X extends Sparse
  ? Norms<[number, number], Dropped<O>>
  : X extends Adapted
    ? OrNumber<Remainder<X, Dropped<O>>, ShapeOf<X>, Dropped<O>>
    : X extends Tensor | Operand
      ? Norms<X['shape'], Dropped<O>>
      : X extends TypedArray | HalfArray
        ? OrNumber<Float64Array, [number], Dropped<O>>
        : true extends HasTypedRows<X>
          ? Norms<[number, number, ...number[]], Dropped<O>>
          : X extends readonly unknown[]
            ? Peel<Numbers<X>, Dropped<O>>
            : Deep<number>;

/** The type of a normalized copy: `X`, with integers widened to float64. */
export type Normalized<X> = Checked<X, Quotient<X>>;

/** A plain array is not mapped, since that would never end for a type that contains itself. */
type NormalizedList<X extends readonly unknown[]> = X[number][] extends X
  ? Normalized<X[number]>[]
  : { -readonly [Index in keyof X]: Normalized<X[Index]> };

type QuotientData<Data> = Data extends Float32Array
  ? Float32Array
  : Data extends TypedArray | HalfArray | number[]
    ? Float64Array
    : ArrayLike<unknown>;

type Quotient<X> = X extends number | bigint | boolean
  ? number
  : X extends IntegerArray | HalfArray
    ? Float64Array
    : X extends Sparse<infer Data>
      ? Sparse<QuotientData<Data>>
      : X extends Adapted
        ? [Entry<X, 'copy'>] extends [never]
          ? X
          : Entry<X, 'copy'>
        : X extends Tensor<infer Data, infer Shape, infer IsComplex>
          ? Tensor<
              QuotientData<Data>,
              Shape,
              [Data, IsComplex] extends [TypedArray | HalfArray | number[], false] ? false : boolean
            >
          : X extends readonly unknown[]
            ? NormalizedList<X>
            : X extends TypedArray | Element
              ? X
              : X extends ReadonlySet<infer Member>
                ? Set<Normalized<Member>>
                : X extends Iterable<infer Member>
                  ? Normalized<Member>[]
                  : Tensor;

/** `Leaf`, in one level of arrays for each axis of `Shape`. */
type Nest<Leaf, Shape> = Shape extends readonly []
  ? Leaf
  : Shape extends readonly [unknown, ...infer Rest]
    ? Nest<Leaf, Rest>[]
    : Deep<Leaf>;

/** A matrix without rows nests to `[]`, so it need not be told from a vector. */
type Telling<Shape> = readonly [number] extends Shape ? Exclude<Shape, readonly [0, number]> : Shape;

/** As much as is known of an element that is stored as `Stored`. */
type Known<Stored> = Stored extends number ? number : Stored extends Element ? Stored : Element;
type TensorElement<Stored, IsComplex> = IsComplex extends true ? Complex : Known<Stored>;
type AdaptedElement<X> = [Entry<X, 'element'>] extends [never] ? Element : Entry<X, 'element'>;

/** The type of `toNested(x)`. */
export type Nested<X> = Checked<X, Nesting<X>>;

type Nesting<X> = X extends Sparse
  ? Known<X['data'][number] | number>[][]
  : X extends Adapted
    ? Nest<AdaptedElement<X>, ShapeOf<X>>
    : X extends Tensor
      ? Nest<TensorElement<X['data'][number], X['complex']>, Telling<X['shape']>>
      : X extends Operand
        ? Deep<Element>
        : X extends Element
          ? Known<X>
          : X extends Iterable<infer Child>
            ? X extends Child
              ? Checked<Child, Deep<Element>>
              : Nested<Child>[]
            : Deep<Element>;

type Flat = TypedArray | readonly Element[];

/** The rank of `X`, or `number`. A list of rows has rank 2 only if it is sure to have one, since `[]` is a vector. */
type RankOf<X> =
  unknown extends Nested<X>
    ? number
    : X extends Adapted
      ? ShapeOf<X>['length' & keyof ShapeOf<X>]
      : X extends Tensor
        ? X['shape']['length']
        : X extends Flat
          ? 1
          : X extends readonly [Flat, ...unknown[]]
            ? 2
            : number;

/** What holds `X` in the library of an adapted `Template`. Only in a library of matrices does the rank matter. */
type Converted<Template, X> = [Entry<Template, 'vector'>] extends [never]
  ? Entry<Template, 'result'> | Normalized<Template>
  : [RankOf<X>] extends [2]
    ? Entry<Template, 'result'>
    : [RankOf<X>, Nested<X>] extends [1, number[]]
      ? Entry<Template, 'vector'>
      : Entry<Template, 'result'> | Entry<Template, 'vector'>;

/** The type of `convertLike(template, x)`. */
export type Like<Template, X = Value> = Checked<Template, Conversion<Template, X>>;

type Conversion<Template, X> = Template extends Adapted
  ? Converted<Template, X>
  : Template extends TypedArray | HalfArray
    ? TypedArray | (Template & HalfArray) | Tensor | Element[]
    : Template extends Tensor | Operand
      ? Tensor
      : true extends HasTypedRows<Template>
        ? Tensor
        : Deep<Element>;
