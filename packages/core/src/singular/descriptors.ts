import { defineNorm } from '../define/define.js';
import { CORE } from '../define/make-descriptor.js';
import { Euclidean } from '../norms/entrywise.js';
import { checkCount, checkPower } from '../protocol/checks.js';
import type { Norm } from '../protocol/descriptor.js';
import type { Expression } from '../read/expression.js';
import { kernelPower, powerNorm } from '../reduce/power-sum.js';
import { shifted } from '../reduce/rescale.js';
import { scaled } from '../support/rounding.js';
import { decompose } from './decompose.js';
import { readDense } from './dense.js';
import { quasiNorm } from './quasi-norm.js';
import { spectralNorm } from './spectral.js';

function singularNorm(
  name: string,
  measure: (x: Expression) => number,
  parameters?: readonly number[],
  triangle = true,
): Norm<'matrix'> {
  return defineNorm({
    name,
    parameters,
    module: CORE,
    domain: 'matrix',
    laws: { triangle },
    measure(x: Expression): number {
      // The one singular value of a row or column is its length.
      if (Math.min(x.shape[0], x.shape[1]) <= 1) return Euclidean.measure(x);
      const result = measure(x);
      // Products may have underflowed, which below p = 1 shows even in a much larger result.
      return result < 1e-100 && x.weights.length > 0 ? scaled(measure(shifted(x, 1000)), -1000) : result;
    },
  });
}

/** The p-norm of the `count` largest singular values. */
function normOfLargest(x: Expression, p: number, count: number): number {
  const matrix = readDense(x);
  if (typeof matrix === 'number') return matrix;
  const values = decompose(matrix);
  return matrix.unit * powerNorm(p, count < values.length ? values.subarray(0, count) : values, undefined);
}

/** The largest singular value: the induced 2-norm. Sparse input stays sparse. */
export const Spectral: Norm<'matrix'> = /* @__PURE__ */ singularNorm('Spectral', spectralNorm);

/** The sum of the singular values, also called the trace norm. */
export const Nuclear: Norm<'matrix'> = /* @__PURE__ */ singularNorm('Nuclear', (x) => normOfLargest(x, 1, Infinity));

function schattenNorm(p: number): (x: Expression) => number {
  if (p === 2) return Euclidean.measure;
  if (p === Infinity) return spectralNorm;
  return p < 1 ? (x) => quasiNorm(x, p) : (x) => normOfLargest(x, p, Infinity);
}

/** The p-norm of the singular values, for any p > 0, Infinity included. Below p = 1 the triangle inequality fails. */
export function Schatten(p: number): Norm<'matrix'> {
  checkPower('Schatten', p);
  return singularNorm('Schatten', schattenNorm(kernelPower(p)), [p], p >= 1);
}

/** The sum of the `k` largest singular values, or of all if there are fewer. */
export function KyFan(k: number): Norm<'matrix'> {
  checkCount('KyFan', k);
  return singularNorm('KyFan', k === 1 ? spectralNorm : (x) => normOfLargest(x, 1, k), [k]);
}
