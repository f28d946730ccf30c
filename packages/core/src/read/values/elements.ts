import type { Complex, ElementType } from '../../protocol/element.js';
import { findOverride } from '../../protocol/overrides.js';
import { register, registry } from '../../protocol/registry.js';
import { checkFunctions, checkName, checkResult } from '../../support/checks.js';
import { isObject, recognises } from '../../support/probing.js';

/** Registers a scalar type, which then works on its own and in any container. */
export function registerElement<T>(type: ElementType<T>): void {
  checkName('registerElement', type);
  checkFunctions('registerElement', type, type.value ? ['is', 'value'] : ['is', 'magnitude', 'difference']);
  register(registry.elements, type as ElementType<unknown>);
}

/** A scalar of which only the size is known. */
export interface Opaque {
  readonly magnitude: number;
}

/** The forms in which the core computes with an element. */
export type Scalar = number | Complex | Opaque;

/** The registered type of an element, if it has one. */
export function elementTypeOf(element: unknown): ElementType<unknown> | undefined {
  if (typeof element !== 'object' || element === null) return undefined;
  for (const type of registry.elements) if (recognises(type, element)) return type;
  return undefined;
}

/** Whether `value` has the form of a complex number. */
export function isComplex(value: unknown): value is Complex {
  return isObject(value) && 're' in value && typeof value.re === 'number' && typeof (value as Complex).im === 'number';
}

/** Whether `value` is a scalar of a built-in or registered type. */
export function isElement(value: unknown): boolean {
  if (typeof value !== 'object') return ['number', 'bigint', 'boolean'].includes(typeof value);
  return isComplex(value) || elementTypeOf(value) !== undefined || findOverride('Abs', value) !== undefined;
}

/** An element in a form to compute with; undefined if it is no element. */
export function toScalar(element: unknown): Scalar | undefined {
  if (typeof element === 'number') return element;
  if (typeof element === 'bigint' || typeof element === 'boolean') return Number(element);
  const abs = findOverride('Abs', element);
  if (abs?.norm) return { magnitude: checkResult('Abs', abs.norm(element)) };
  const type = elementTypeOf(element);
  if (type?.value) return type.value(element);
  if (type) return { magnitude: checkResult(type.name, type.magnitude?.(element)) };
  return isComplex(element) ? element : undefined;
}

/** The size of a scalar. */
export function magnitudeOf(scalar: Scalar): number {
  if (typeof scalar === 'number') return Math.abs(scalar);
  if (!('re' in scalar)) return scalar.magnitude;
  const square = scalar.re * scalar.re + scalar.im * scalar.im;
  // Math.hypot is slow, and lets an infinite part hide a NaN.
  return square < 1e-290 || square === Infinity ? Math.hypot(scalar.re, scalar.im) : Math.sqrt(square);
}

/** A real or complex scalar as a complex number. */
export function asComplex(scalar: number | Complex): Complex {
  return typeof scalar === 'number' ? { re: scalar, im: 0 } : scalar;
}

/** Whether only the size of `scalar` is known. */
export function isOpaque(scalar: Scalar): scalar is Opaque {
  return typeof scalar !== 'number' && !('re' in scalar);
}
