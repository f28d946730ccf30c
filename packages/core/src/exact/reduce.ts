// Runs a norm in a supplied arithmetic. The norm is swapped for a stand-in that files each exact result and
// returns its index, so that `norm`, `distance`, `Weighted` and `Mixed` still do all the work on shapes and axes.

import { defineNorm } from '../define/define.js';
import { CORE } from '../define/make-descriptor.js';
import type { AxisOptions } from '../functions/axes.js';
import { distance } from '../functions/distance.js';
import { norm } from '../functions/norm.js';
import { Sum, Sup } from '../norms/entrywise.js';
import { Mixed } from '../norms/mixed.js';
import { Weighted } from '../norms/weighted.js';
import { checkNorm } from '../protocol/checks.js';
import type { Norm } from '../protocol/descriptor.js';
import type { Operand } from '../protocol/operand.js';
import type { Tensor } from '../protocol/tensor.js';
import type { Expression } from '../read/expression.js';
import { expressionOf } from '../read/operand-of.js';
import { packedTensor } from '../read/values/tensor.js';
import { NormkitError } from '../support/errors.js';
import type { Arithmetic } from './arithmetic.js';
import { magnitudeAt, magnitudesOf } from './magnitudes.js';
import { type Magnitudes, powerSumRoot, sumOfLargest } from './reductions.js';

type Read<T> = (x: Expression, position: number) => T;

function standIn<T>(arithmetic: Arithmetic<T>, filed: T[], descriptor: Norm, read: Read<T>): Norm {
  const { name, domain, power, parameters = [] } = descriptor;
  const measuring = (measure: (x: Operand) => number): Norm => defineNorm({ name, domain, measure });
  const filing = (reduce: (magnitudes: Magnitudes<T>) => T): Norm =>
    measuring((x) => filed.push(reduce(magnitudesOf(arithmetic, x as Expression, read))) - 1);
  const mixed = (inner: Norm, outer: Norm): Norm =>
    Mixed(
      standIn(arithmetic, filed, inner, read) as Norm<'columns'>,
      standIn(arithmetic, filed, outer, (x, position) => filed[x.a.element(position) as number]) as Norm<'columns'>,
    );

  if (power !== undefined) return filing((magnitudes) => powerSumRoot(arithmetic, magnitudes, power));
  switch (descriptor.module === CORE && name) {
    case 'Abs':
      return filing((magnitudes) => powerSumRoot(arithmetic, magnitudes, 1));
    case 'KNorm':
      return filing((magnitudes) => sumOfLargest(arithmetic, magnitudes, parameters[0] as number));
    case 'Weighted':
      return Weighted(standIn(arithmetic, filed, parameters[0] as Norm, read), parameters[1] as Tensor);
    case 'Mixed':
      return mixed(parameters[0] as Norm, parameters[1] as Norm);
    case 'MaxColumnSum':
      return measuring((x) => mixed(Sum, Sup).measure(x));
    case 'MaxRowSum':
      return measuring((x) => mixed(Sum, Sup).measure(x.shape.length === 2 ? x.permute([1, 0]) : x));
    default:
      throw new NormkitError(
        'BAD_DESCRIPTOR',
        `${name} is computed only in doubles. Use norm() or distance(), or one of the p-norms, KNorm, MaxColumnSum, MaxRowSum, Mixed and Weighted.`,
      );
  }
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
  const filed: T[] = [];
  const read: Read<T> = (x, position) => magnitudeAt(arithmetic, x, position);
  const filing = standIn(arithmetic, filed, descriptor, read);
  const [a, b] = values.map(expressionOf);
  const indices = expressionOf(b ? distance(a, b, filing, options) : norm(a, filing, options)).toTensor();
  return packedTensor(
    Array.from(indices.data, (index) => filed[index]),
    indices.shape,
  );
}
