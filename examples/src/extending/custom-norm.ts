// A norm of your own: it works across libraries, as a distance, along an axis and on a stream.
import '@normkit/adapter-mathjs';
import '@normkit/adapter-ml-matrix';
import { accumulator, defineNorm, distance, norm } from '@normkit/core';
import { matrix } from 'mathjs';
import { Matrix } from 'ml-matrix';

/** The sum of the magnitudes plus the largest of them. */
const SumPlusPeak = defineNorm({
  name: 'SumPlusPeak',
  ignoresZeros: true,
  start: () => ({ sum: 0, peak: 0 }),
  step: ({ sum, peak }, magnitude) => ({ sum: sum + magnitude, peak: Math.max(peak, magnitude) }),
  merge: (a, b) => ({ sum: a.sum + b.sum, peak: Math.max(a.peak, b.peak) }),
  finish: ({ sum, peak }) => sum + peak,
});

const measured = matrix([
  [1, -2],
  [3, 4],
]);
const predicted = Matrix.ones(2, 2);

console.log(`mathjs matrix: ${norm(measured, SumPlusPeak)}`);
console.log(`its distance to an ml-matrix: ${distance(measured, predicted, SumPlusPeak)}`);
console.log(`each of its rows: ${norm(measured, SumPlusPeak, { axis: 1 })}`);

const stream = accumulator(SumPlusPeak);
for (const chunk of [measured, predicted]) stream.add(chunk);
console.log(`both, as a stream: ${stream.value()}`);
