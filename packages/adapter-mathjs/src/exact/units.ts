// Every norm scales with its argument, so units are taken off the elements and put back on the result.
import { apply, NormkitError, type Operand, tensor } from '@normkit/core';
import { checkHeap } from '@normkit/core/internal';
import { operandOf } from '@normkit/core/toolkit';
import { isUnit } from '../host.js';
import type { Matrix, Unit } from '../mathjs-types.js';

/** A scale that starts elsewhere, such as degC, in one that starts at zero. Only there has a temperature a size. */
const fromZero = (unit: Unit): Unit => (unit.units.length === 1 && unit.units[0].unit.offset ? unit.toSI() : unit);

/** The elements of `value`, whose operand is `x`, in base units. Each must be measurable in `unit`, or be 0. */
export function withoutUnit(value: unknown, x: Operand, unit: Unit): Operand {
  const strip = (element: unknown): unknown => {
    if (element === 0) return 0;
    if (!isUnit(element) || !element.equalBase(unit)) {
      throw new NormkitError(
        'BAD_ELEMENT',
        `${element} and ${unit} have different dimensions. Give every element the same one.`,
      );
    }
    if (element.value === null) {
      throw new NormkitError('BAD_ELEMENT', `The unit ${element} has no value. Give it one, as in 1 ${element}.`);
    }
    return fromZero(element).value;
  };
  if (x.sparse) return operandOf(apply(value as Matrix, strip));
  checkHeap(x.size, 0, 'the elements without their unit');
  const elements = Array.from({ length: x.size }, (_, position) => strip(x.element(position)));
  return operandOf(tensor(elements, x.shape));
}

/** A value in base units, shown in `unit`. */
export function withUnit(value: unknown, unit: Unit): Unit {
  return Object.assign(fromZero(unit).clone(), { value });
}
