import type { Floats } from '@normkit/kernels';
import { Euclidean } from '../norms/entrywise.js';
import { checkNorm } from '../protocol/checks.js';
import type { Domain, Norm } from '../protocol/descriptor.js';
import type { Input, MaybeMatrix, Value } from '../protocol/values.js';
import type { View } from '../protocol/view.js';
import { Expression } from '../read/expression.js';
import { viewOf } from '../read/values/resolve.js';
import { packElements, storageTypeOf } from '../read/values/storage.js';
import { packedTensor } from '../read/values/tensor.js';
import { gridOf } from '../read/views/grid.js';
import { isStream } from '../reduce/stream.js';
import { normalizedVector, normalizeVector } from '../shortcuts/unit-vectors.js';
import { allocate, allocateArray } from '../support/allocate.js';
import { describe } from '../support/errors.js';
import { type AxisOptions, asksForWhole } from './axes.js';
import { copyLike, listElements } from './copies.js';
import { divideInPlace } from './divide-in-place.js';
import { sparseQuotients, writeQuotients } from './quotients.js';
import type { Normalized } from './results.js';
import { copySparse, forEachEntry } from './sparse-copies.js';
import { UnitScaling } from './unit-scaling.js';
import { checkWritable, notWritable, writeElements } from './writing.js';

/** The quotient of each element, as `divide` gives it: in row-major order, or for a sparse view slot by slot. */
function listQuotients(
  view: View,
  x: Expression,
  scaling: UnitScaling,
  divide = (element: unknown, position: number): unknown => scaling.divide(element, position),
): unknown[] {
  if (view.layout !== 'sparse') return listElements(x.size, (position) => divide(x.a.element(position), position));
  const [dividends, divisors] = scaling.reals();
  const numbers = dividends.plain ? sparseQuotients(view, divisors) : undefined;
  if (numbers) return numbers;
  const results: unknown[] = [];
  forEachEntry(view, (element, _slot, position) => results.push(divide(element, position)));
  return results;
}

/** A copy of `x` with matrix norm 1, for a union of types that leaves the rank to be checked at run time. */
export function normalized<X extends Value>(
  x: MaybeMatrix<X>,
  descriptor: Norm<'matrix'>,
  options?: AxisOptions,
): Normalized<X>;
/**
 * A copy of `x` with norm 1, or with `axis` one in which every slice has, in `x`'s container type.
 * Integer data becomes float64, and a zero vector stays zero.
 *
 * @example
 * normalized([3, 4]); // [0.6, 0.8]
 */
export function normalized<X extends Input<D>, D extends Domain = 'entrywise'>(
  x: X,
  descriptor?: Norm<D>,
  options?: AxisOptions,
): Normalized<X>;
export function normalized(x: unknown, descriptor: Norm = Euclidean, options?: AxisOptions): unknown {
  const copy = options === undefined ? normalizedVector(x, descriptor) : undefined;
  return copy ?? anyNormalized(x, descriptor, options);
}

function anyNormalized(x: unknown, descriptor: Norm, options: AxisOptions | undefined): unknown {
  checkNorm(descriptor);
  const copy = options !== undefined && asksForWhole(options) && normalizedVector(x, descriptor);
  if (copy) return copy;
  const view = viewOf(x);
  const operand = new Expression(gridOf(view));
  if (view.layout === 'sparse')
    return copySparse(x, view, listQuotients(view, operand, new UnitScaling(x, operand, descriptor, options?.axis)));
  const type = storageTypeOf(view) === Float32Array ? Float32Array : undefined;
  const complex = operand.a.store.parts !== undefined;
  const data = allocateArray<Floats>(type ?? Float64Array, (complex ? 2 : 1) * operand.size, 'a normalized copy');
  const scaling = new UnitScaling(x, operand, descriptor, options?.axis);
  const shape = [...view.shape];
  // Only under a p-norm are the parts of a quotient sure to fit float32.
  const mayFit = !complex || (data.length > 0 && (!type || descriptor.power !== undefined));
  const written = mayFit && writeQuotients(...scaling.reals(), data);
  return copyLike(
    x,
    written ? packedTensor(data, shape, complex) : packElements(listQuotients(view, operand, scaling), shape, type),
  );
}

/** Scales `x` in place to matrix norm 1, for a union of types that leaves the rank to be checked at run time. */
export function normalize<X extends Value & object>(
  x: MaybeMatrix<X>,
  descriptor: Norm<'matrix'>,
  options?: AxisOptions,
): X;
/**
 * Like {@link normalized}, but in place, returning `x`.
 * Integer, read-only or self-overlapping storage is refused before anything is written.
 */
export function normalize<X extends Input<D> & object, D extends Domain = 'entrywise'>(
  x: X,
  descriptor?: Norm<D>,
  options?: AxisOptions,
): X;
export function normalize(x: unknown, descriptor: Norm = Euclidean, options?: AxisOptions): unknown {
  return options === undefined && normalizeVector(x, descriptor) ? x : anyNormalize(x, descriptor, options);
}

function anyNormalize(x: unknown, descriptor: Norm, options: AxisOptions | undefined): unknown {
  checkNorm(descriptor);
  if (options !== undefined && asksForWhole(options) && normalizeVector(x, descriptor)) return x;
  if (isStream(x)) throw notWritable('an iterable is read-only');
  const view = viewOf(x);
  const operand = new Expression(gridOf(view));
  checkWritable(view, operand.a);
  const scaling = new UnitScaling(x, operand, descriptor, options?.axis);
  const [dividends, divisors] = scaling.reals();
  if (dividends.plain && divideInPlace(view, dividends, divisors)) return x;
  // Every quotient is made before the first is written: a refusal then changes nothing, and a
  // setter that also writes a mirrored element cannot have that one divided twice.
  const reals = view.layout === 'sparse' || operand.a.store.parts ? undefined : allocate(operand.size);
  const divide = (element: unknown, position: number): unknown => {
    if (typeof element === 'bigint' || typeof element === 'boolean') throw notWritable(`it holds ${describe(element)}`);
    return scaling.divide(element, position);
  };
  const arePlain = reals && writeQuotients(dividends, divisors, reals);
  writeElements(view, operand.a, arePlain ? reals : listQuotients(view, operand, scaling, divide));
  return x;
}
