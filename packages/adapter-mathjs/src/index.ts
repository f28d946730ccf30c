import { registerAdapter, registerElement } from '@normkit/core';
import { bigNumbers, complexNumbers, fractions, units } from './elements.js';
import type { MathjsRange } from './host.js';
import type { BigNumber, Fraction, Matrix } from './mathjs-types.js';
import { denseMatrices, sparseMatrices } from './matrices.js';
import { ranges } from './range.js';

export { type ExactOptions, type ExactScalar, type ExactSlices, exactDistance, exactNorm } from './exact/measure.js';
export type { MathjsRange } from './host.js';
export { normFunctions } from './parser.js';

declare module '@normkit/core' {
  interface Containers {
    mathjs: { value: Matrix<unknown>; result: Matrix<number> };
    // mathjs infers literal element types, such as 3 | 4, which a normalized copy no longer has.
    mathjsNumbers: { value: Matrix<number | bigint>; copy: Matrix<number> };
    mathjsRange: { value: MathjsRange; result: number[]; copy: number[]; shape: [number] };
  }
  interface Elements {
    mathjsBigNumber: BigNumber;
    mathjsFraction: Fraction;
  }
}

registerAdapter(ranges);
registerAdapter(sparseMatrices);
registerAdapter(denseMatrices);
registerElement(units);
registerElement(fractions);
registerElement(bigNumbers);
registerElement(complexNumbers);
