// Runs a norm in a supplied arithmetic, by following its formula.
import { type AxisOptions, asksForWhole, reducedShape, resolveAxes } from '../functions/axes.js';
import { listElements } from '../functions/copies.js';
import { broadcast, matchShapes } from '../functions/distance.js';
import { fitWeights } from '../norms/weights.js';
import { checkNorm, checkRank } from '../protocol/checks.js';
import type { Distance, Norm } from '../protocol/descriptor.js';
import type { Tensor } from '../protocol/tensor.js';
import { Expression } from '../read/expression.js';
import { expressionOf, plainGrid } from '../read/operand-of.js';
import { packedTensor } from '../read/values/tensor.js';
import { denseGrid, gridOf } from '../read/views/grid.js';
import { sizeOf } from '../read/views/shape.js';
import { conform, differenceOf } from '../reduce/operands.js';
import { NormkitError } from '../support/errors.js';
import type { Arithmetic } from './arithmetic.js';
import { magnitudeAt, magnitudesOf } from './magnitudes.js';
import { powerSumRoot, sumOfLargest } from './reductions.js';

/** A norm in some arithmetic. */
type Measure<T> = (x: Expression) => T;

/** The unweighted magnitude at a position. */
type Read<T> = (x: Expression, position: number) => T;

/** One result per slice along `axes`, in row-major order of the others. */
function measureEach<T>(measure: Measure<T>, x: Expression, axes: readonly number[]): T[] {
  const kept = [...x.shape.keys()].filter((axis) => !axes.includes(axis));
  const slices = x.permute([...kept, ...axes]);
  const count = sizeOf(slices.shape.slice(0, kept.length));
  return listElements(count, (slice) => measure(slices.slice(slice, kept.length))) as T[];
}

function follow<T>(arithmetic: Arithmetic<T>, { name, power, formula: given }: Distance, read: Read<T>): Measure<T> {
  const formula = given?.kind === 'weighted' && given.rounded ? undefined : given;
  if (power !== undefined) return (x) => powerSumRoot(arithmetic, magnitudesOf(arithmetic, x, read), power);
  switch (formula?.kind) {
    case 'largest':
      return (x) => sumOfLargest(arithmetic, magnitudesOf(arithmetic, x, read), formula.count);
    case 'weighted': {
      const inner = measureIn(arithmetic, formula.inner, read);
      return (x) => inner(x.times(fitWeights(gridOf(formula.weights), x.shape)));
    }
    case 'nested': {
      const inner = measureIn(arithmetic, formula.inner, read);
      const outer = measureIn(arithmetic, formula.outer, (norms, position) => norms.a.element(position) as T);
      return (x) => {
        const norms = measureEach(inner, x, [formula.axis]);
        return outer(new Expression(denseGrid(norms, [norms.length])));
      };
    }
    default:
      throw new NormkitError(
        'BAD_DESCRIPTOR',
        `${name} is computed only in doubles. Use norm() or distance(), or one of the p-norms, KNorm, MaxColumnSum, MaxRowSum, Mixed and Weighted.`,
      );
  }
}

function measureIn<T>(arithmetic: Arithmetic<T>, descriptor: Distance, read: Read<T>): Measure<T> {
  const measure = follow(arithmetic, descriptor, read);
  return (x) => {
    checkRank(descriptor, x.shape);
    return measure(conform(x, descriptor.domain) as Expression);
  };
}

function operandFor(values: readonly unknown[], axis: AxisOptions['axis']): Expression {
  if (values.length === 1) return expressionOf(values[0]);
  const [a, b] = values.map(plainGrid);
  if (axis === undefined) return differenceOf(...matchShapes(a, b));
  return new Expression(a, broadcast(b, a.shape, resolveAxes(axis, a.shape)));
}

/**
 * The norm of one value, or the distance between two, in the given arithmetic. The result is a tensor of
 * the reduced shape, which has rank 0 where `norm` would give a number.
 */
export function reduceExactly<T>(
  arithmetic: Arithmetic<T>,
  values: readonly [unknown] | readonly [unknown, unknown],
  descriptor: Norm,
  options?: AxisOptions,
): Tensor<T[]> {
  checkNorm(descriptor);
  const measure = measureIn(arithmetic, descriptor, (x, position) => magnitudeAt(arithmetic, x, position));
  if (asksForWhole(options)) return packedTensor([measure(operandFor(values, undefined))], []);
  const operands = values.map(expressionOf);
  const x = operandFor(operands, options?.axis);
  const axes = resolveAxes(options?.axis, x.shape);
  checkRank(
    descriptor,
    axes.map((axis) => x.shape[axis]),
  );
  const { shape } = operands[0];
  const reduced = reducedShape(shape, resolveAxes(options?.axis, shape), options?.keepDims);
  return packedTensor(measureEach(measure, x, axes), reduced);
}
