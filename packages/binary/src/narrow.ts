// Rounds elements to the floats that are narrower than a double: once, to nearest, ties to even.
import type { Operand, Ratio } from '@normkit/core';
import { allocateArray } from '@normkit/core/internal';
import { ratioOf } from '@normkit/core/toolkit';
import { doesNotFit } from './elements.js';

/** A real number in fewer than 8 bytes: IEEE single or half precision, or the upper half of a single. */
export type NarrowFormat = 'float32' | 'float16' | 'bfloat16';

// IEEE half precision has a sign, 5 bits of exponent biased by 15, and 10 of fraction.
const SMALLEST_HALF = 1 / 16_777_216;
const OVERFLOW = -1;

function halfBits(value: number): number {
  if (Number.isNaN(value)) return 0x7e00;
  const sign = value < 0 || Object.is(value, -0) ? 0x8000 : 0;
  if (!Number.isFinite(value)) return sign | 0x7c00;
  if (Math.abs(value) >= 65520) return OVERFLOW;
  const units = Math.abs(value) / SMALLEST_HALF;
  // The bits beyond the 11 that a significand keeps.
  const shift = 32 - Math.clz32(units / 2048);
  // Adding 2^52 leaves no room for a fraction, so the addition itself rounds. A carry moves on into the exponent.
  const significand = units / (1 << shift) + 2 ** 52 - 2 ** 52;
  return sign | ((shift << 10) + significand);
}

const single = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(4));

function singleBits(value: number): number {
  if (Number.isFinite(value) && !Number.isFinite(Math.fround(value))) return OVERFLOW;
  single.setFloat32(0, value);
  return single.getUint32(0);
}

function bfloatBits(value: number): number {
  if (Number.isNaN(value)) return 0x7fc0;
  single.setFloat32(0, value);
  const upper = single.getUint16(0);
  const lower = single.getUint16(2);
  // Rounding to a single may have landed on a midpoint, and what it dropped then decides.
  const excess = lower === 0x8000 ? Math.abs(value) - Math.abs(Math.fround(value)) : lower - 0x8000;
  const bits = upper + (excess === 0 ? upper & 1 : Number(excess > 0));
  return (bits & 0x7fff) === 0x7f80 && Number.isFinite(value) ? OVERFLOW : bits;
}

const ROUNDINGS = { float32: singleBits, float16: halfBits, bfloat16: bfloatBits };

/** The double of a fraction or decimal, moved off any midpoint that it reached only by rounding. */
function offMidpoint(element: unknown, double: number): number {
  // A midpoint has 25 significant bits at most, and splitting off the upper 26 leaves such a number as it is.
  const split = double * (2 ** 27 + 1);
  const exact = split - (split - double) === double ? ratioOf(element) : undefined;
  if (!exact || double === 0) return double;
  const [top, bottom] = ratioOf(double) as Ratio;
  const excess = (exact[0] * bottom - top * exact[1]) * exact[1];
  return excess === 0n ? double : double + (excess > 0n ? 1 : -1) * Math.abs(double) * Number.EPSILON;
}

/** The bits of `x`'s elements, given their doubles. A finite one that would become infinite is an error. */
export function narrow(
  x: Operand,
  doubles: Float64Array | Float32Array,
  format: NarrowFormat,
  target: string,
  remedy: string,
): Uint32Array | Uint16Array {
  const bits = allocateArray<Uint32Array | Uint16Array>(
    format === 'float32' ? Uint32Array : Uint16Array,
    doubles.length,
  );
  const round = ROUNDINGS[format];
  const parts = doubles.length / x.size;
  const mayBeExact = x.floats() === undefined;
  for (let i = 0; i < doubles.length; i++) {
    const element = mayBeExact && i % parts === 0 ? x.element(i / parts) : undefined;
    const rounded = round(typeof element === 'object' ? offMidpoint(element, doubles[i]) : doubles[i]);
    if (rounded === OVERFLOW) throw doesNotFit(x, Math.floor(i / parts), target, remedy);
    bits[i] = rounded;
  }
  return bits;
}
