// Normalizes a flat vector: the rows "normalize" and "normalized" of the suite `plain`.
import type { Floats } from '@normkit/kernels';
import { divideRows } from '@normkit/kernels/internal';
import type { Norm } from '../protocol/descriptor.js';
import { registry } from '../protocol/registry.js';
import { allocateArray } from '../support/allocate.js';
import { tinyNorm } from './tiny.js';
import { normOfVector } from './vectors.js';

// Any smaller norm may have lost digits, and is left to the general path.
const SMALLEST = 1e-290;

/** The norm of a flat vector of numbers, where simply dividing by it is right; otherwise 0. */
function plainDivisor(x: unknown, descriptor: Norm): number {
  if (descriptor?.kind !== 'norm' || registry.overrides.length > 0) return 0;
  const divisor = normOfVector(descriptor, x) ?? 0;
  return divisor >= SMALLEST && divisor < Infinity ? divisor : 0;
}

const divisorOf = (x: unknown, descriptor: Norm): number => {
  const tiny = tinyNorm(descriptor, x);
  return tiny > 0 ? tiny : +plainDivisor(x, descriptor);
};

const divideArray = (x: number[], divisor: number): number[] => {
  for (let i = 0; i < x.length; i++) x[i] /= divisor;
  return x;
};

const loneDivisor = /* @__PURE__ */ new Float64Array(1);

function divideFloats(x: Floats, divisor: number, out: Floats): Floats {
  loneDivisor[0] = divisor;
  divideRows(x, loneDivisor, out);
  return out;
}

/** Scales a flat vector of numbers to norm 1, and tells whether it could. If not, nothing has changed. */
export function normalizeVector(x: unknown, descriptor: Norm): boolean {
  const divisor = divisorOf(x, descriptor);
  if (divisor === 0) return false;
  // Asking first whether an array is frozen would take longer than all the rest. It refuses the very first write.
  try {
    if (Array.isArray(x)) divideArray(x, divisor);
    else divideFloats(x as Floats, divisor, x as Floats);
  } catch (error) {
    if (Object.isFrozen(x)) return false;
    throw error;
  }
  return true;
}

/** A copy of a flat vector of numbers with norm 1; undefined for anything else. */
export function normalizedVector(x: unknown, descriptor: Norm): Floats | number[] | undefined {
  const divisor = divisorOf(x, descriptor);
  if (divisor === 0) return undefined;
  if (Array.isArray(x)) return divideArray(x.slice(), divisor);
  const Type = x instanceof Float32Array ? Float32Array : Float64Array;
  return divideFloats(x as Floats, divisor, allocateArray<Floats>(Type, (x as Floats).length));
}
