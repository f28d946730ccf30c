import { Euclidean } from '../norms/entrywise.js';
import { checkNorm } from '../protocol/checks.js';
import type { Domain, Norm } from '../protocol/descriptor.js';
import { findOverride } from '../protocol/overrides.js';
import { registry } from '../protocol/registry.js';
import type { Input, MaybeMatrix, Value } from '../protocol/values.js';
import { expressionOf } from '../read/operand-of.js';
import { isStream, normOfStream } from '../reduce/stream.js';
import { measureTiny, tinyResult } from '../shortcuts/tiny.js';
import { normOfVector } from '../shortcuts/vectors.js';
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
  if (options !== undefined) return outOfLine(x, descriptor, options);
  // V8 inlines this much into a hot loop. The plus shows it that both branches are numbers, so that neither is boxed.
  const tiny = descriptor === Euclidean && registry.overrides.length === 0 && measureTiny(x, undefined);
  return tiny ? tinyResult[0] : +(outOfLine(x, descriptor, undefined) as number);
}

// V8 cannot inline through a proxy. If it inlined all this into norm, norm would be too large to inline in turn.
const outOfLine: typeof anyNorm = /* @__PURE__ */ new Proxy(anyNorm, {});

function anyNorm(x: unknown, descriptor: Norm, options: AxisOptions | undefined): unknown {
  checkNorm(descriptor);
  if (options === undefined || asksForWhole(options)) return wholeNorm(x, descriptor);
  const operand = expressionOf(x);
  const axes = resolveAxes(options.axis, operand.shape);
  const results =
    options.axis === undefined && findOverride(descriptor, x)?.norm
      ? Float64Array.of(wholeNorm(x, descriptor))
      : measureAlong(descriptor, axes, operand);
  return shapeResults(x, results, operand.shape, axes, options.keepDims);
}

function wholeNorm(x: unknown, descriptor: Norm): number {
  const override = registry.overrides.length > 0 ? findOverride(descriptor, x) : undefined;
  if (override?.norm) return checkResult(descriptor.name, override.norm(x));
  const result = normOfVector(descriptor, x);
  if (result !== undefined) return result;
  return descriptor.reduction && isStream(x) ? normOfStream(descriptor, x) : descriptor.measure(expressionOf(x));
}
