import type { Norm } from '../protocol/descriptor.js';
import { findOverride } from '../protocol/overrides.js';
import type { Expression } from '../read/expression.js';
import { elementTypeOf, isOpaque } from '../read/values/elements.js';
import { denseGrid, type Grid } from '../read/views/grid.js';
import { rowMajorStrides } from '../read/views/shape.js';
import { asRealParts, withParts } from '../reduce/sizes.js';
import { allocate, allocateArray } from '../support/allocate.js';
import { checkResult } from '../support/checks.js';
import { describe, NormkitError, showList } from '../support/errors.js';
import { type AxisOptions, measureAlong, resolveAxes } from './axes.js';

/** Below this a norm is subnormal, or close enough to have lost digits. */
export const SMALLEST_DIVISOR = 1e-290;
// An element is multiplied twice by one of these, or its inverse. Together they reach every norm that has a quotient.
const FACTORS = [2 ** 300, 2 ** 600];

/**
 * Divides each element of a value by the norm of its slice. A direction exists even where the norm
 * overflows or underflows: such a slice is first multiplied by a power of two.
 */
export class UnitScaling {
  private readonly divisors: Grid;
  private readonly factors: Grid | undefined;
  /** 1 for the elements of slices whose norm is zero. */
  private readonly vanished: Grid;

  constructor(
    value: unknown,
    private readonly x: Expression,
    descriptor: Norm,
    axis: AxisOptions['axis'],
  ) {
    const axes = resolveAxes(axis, x.shape);
    const kept = [...x.shape.keys()].filter((each) => !axes.includes(each));
    const override = axis === undefined ? findOverride(descriptor, value) : undefined;
    const norms = override?.norm
      ? Float64Array.of(checkResult(descriptor.name, override.norm(value)))
      : measureAlong(descriptor, axes, x);
    const slices = x.permute([...kept, ...axes]);
    let factors: Float64Array | undefined;
    const vanished = allocateArray(Uint8Array, norms.length);
    for (let i = 0; i < norms.length; i++) {
      // A p-norm is at least its largest element, so it cannot underflow to zero.
      const isZero = norms[i] === 0 && descriptor.power !== undefined;
      const isExtreme = !override?.norm && !isZero && (norms[i] < SMALLEST_DIVISOR || norms[i] === Infinity);
      for (let k = 0; isExtreme && k < FACTORS.length; k++) {
        const factor = norms[i] === Infinity ? 1 / FACTORS[k] : FACTORS[k];
        const slice = slices.slice(i, kept.length);
        const spread = denseGrid([factor], []).fitTo(slice.shape);
        const shifted = descriptor.measure(slice.times(spread).times(spread));
        if (!(shifted >= SMALLEST_DIVISOR && shifted < Infinity)) continue;
        factors ??= allocate(norms.length).fill(1);
        factors[i] = factor;
        norms[i] = shifted;
        break;
      }
      // A slice of norm zero stays as it is.
      if (norms[i] === 0) norms[i] = vanished[i] = 1;
    }
    const strides = rowMajorStrides(kept.map((each) => x.shape[each]));
    const spread = (perSlice: ArrayLike<number>): Grid =>
      denseGrid(perSlice, []).with(
        x.shape,
        x.shape.map((_, each) => strides[kept.indexOf(each)] ?? 0),
      );
    this.divisors = spread(norms);
    this.vanished = spread(vanished);
    this.factors = factors && spread(factors);
  }

  /** What is to be divided, as reals, and by what: complex numbers have a last axis for their parts. */
  reals(): [Expression, Grid] {
    const shifted = this.factors ? this.x.times(this.factors).times(this.factors) : this.x;
    const parts = asRealParts(shifted);
    return parts ? [parts, withParts(this.divisors)] : [shifted, this.divisors];
  }

  /** The quotient at a position, in the element's own type where that can be divided. */
  divide(element: unknown, position: number): unknown {
    const divisor = this.divisors.element(position) as number;
    const factor = (this.factors?.element(position) as number | undefined) ?? 1;
    const quotient = (part: number): number => (part * factor * factor) / divisor;
    if (typeof element === 'number') return quotient(element);
    const type = elementTypeOf(element);
    const refuse = (fault: string): NormkitError =>
      new NormkitError('BAD_ELEMENT', `The element at index ${showList(this.x.a.locate(position))} is ${fault}.`);
    if (this.vanished.element(position) && type?.value?.(element) === 0 && type.ratio?.(element)?.[0]) {
      throw refuse('too small for a double, so its norm rounds to 0. Scale it up first');
    }
    if (type?.divide) {
      const shifted = factor === 1 ? element : type.divide(type.divide(element, 1 / factor), 1 / factor);
      return type.divide(shifted, divisor);
    }
    const scalar = this.x.scalar(position);
    if (isOpaque(scalar)) {
      throw refuse(`${describe(element)}, which cannot be scaled. Give its type a 'divide' in registerElement`);
    }
    if (typeof element === 'bigint' && !Number.isFinite(scalar))
      throw refuse('too large for a double. Scale it down first');
    if (typeof scalar === 'number') return quotient(scalar);
    return { re: quotient(scalar.re), im: quotient(scalar.im) };
  }
}
