import { Euclidean } from '../norms/entrywise.js';
import { checkNorm } from '../protocol/checks.js';
import type { Domain, Norm } from '../protocol/descriptor.js';
import { findOverride } from '../protocol/overrides.js';
import { registry } from '../protocol/registry.js';
import type { Input, MaybeMatrix, Value } from '../protocol/values.js';
import { Expression } from '../read/expression.js';
import { expressionOf } from '../read/operand-of.js';
import { gridOf } from '../read/views/grid.js';
import { isStream, normOfStream } from '../reduce/stream.js';
import { tinyNorm } from '../shortcuts/tiny.js';
import { normOfVector, smallMatrices, viewOfContainer } from '../shortcuts/vectors.js';
import { checkResult } from '../support/checks.js';
import { type AxisOptions, asksForWhole, measureAlong, resolveAxes, shapeResults } from './axes.js';
import type { Reduced, Whole } from './results.js';

/**
 * How big `x` is, under `descriptor` ({@link Euclidean} by default).
 *
 * @example
 * norm([3, 4]); // 5
 * norm([[1, -2], [3, 4]], Sum); // 10
 */
export function norm<D extends Domain = 'entrywise'>(x: Input<D>, descriptor?: Norm<D>, options?: Whole): number;
/** The same under a matrix norm, for a union of types that leaves the rank to be checked at run time. */
export function norm<X extends Value, const O extends AxisOptions = Whole>(
  x: MaybeMatrix<X>,
  descriptor: Norm<'matrix'>,
  options?: O,
): O extends Whole ? number : Reduced<X, O>;
/**
 * One norm per slice along `axis`, in a container of `x`'s library; a result of rank 0 is a number.
 *
 * @example
 * norm([[3, 4], [5, 12]], Euclidean, { axis: 1 }); // [5, 13]
 */
export function norm<
  X extends Input<D extends 'scalar' ? Domain : D>,
  const O extends AxisOptions,
  D extends Domain = 'entrywise',
>(x: X, descriptor: Norm<D> | undefined, options: O | undefined): Reduced<X, O>;
export function norm(x: unknown, descriptor: Norm = Euclidean, options?: AxisOptions): unknown {
  if (options !== undefined) return anyNorm(x, descriptor, options);
  const tiny = tinyNorm(descriptor, x);
  // The plus shows V8 that both branches are numbers, so that a hot loop boxes neither: the rows "allocation".
  return tiny >= 0 ? tiny : +(anyNorm(x, descriptor, undefined) as number);
}

// In one piece, of more than the 460 bytes of bytecode that V8 inlines. If it inlined this into norm, norm would be too
// large in turn.
function anyNorm(x: unknown, descriptor: Norm, options: AxisOptions | undefined): unknown {
  checkNorm(descriptor);
  const whole = options === undefined || asksForWhole(options);
  const override =
    registry.overrides.length > 0 && options?.axis === undefined ? findOverride(descriptor, x) : undefined;
  if (whole && override?.norm) return checkResult(descriptor.name, override.norm(x));
  if (whole && typeof x === 'number' && descriptor.power) return Math.abs(x);
  const ofVector = whole ? normOfVector(descriptor, x) : undefined;
  if (ofVector !== undefined) return ofVector;
  const view = viewOfContainer(x);
  const small = smallMatrices.norm?.(descriptor, whole ? undefined : options, x, view);
  if (small !== undefined) return small;
  if (whole && !view && descriptor.reduction && isStream(x)) return normOfStream(descriptor, x);
  const operand = view ? new Expression(gridOf(view)) : expressionOf(x);
  if (whole) return descriptor.measure(operand);
  const axes = resolveAxes(options.axis, operand.shape);
  const results = override?.norm
    ? Float64Array.of(checkResult(descriptor.name, override.norm(x)))
    : measureAlong(descriptor, axes, operand);
  return shapeResults(x, results, operand.shape, axes, options.keepDims);
}
