import { distance, Euclidean, norm, PNorm, Sum, Sup, tensor } from '@normkit/core';
import { fillRandom } from './data.js';

/** Uses normkit on many array types and descriptors, as a real program would, so that no timing enjoys a pristine JIT. */
export function useMixedTypes(): void {
  const descriptors = [Euclidean, Sum, Sup, PNorm(3)];
  for (const length of [4, 60, 600]) {
    const doubles = fillRandom(new Float64Array(length), 1);
    const integers = Array.from(doubles, (value) => Math.round(100 * value));
    const half = length / 2;
    const values = [
      doubles,
      Float32Array.from(doubles),
      Int32Array.from(integers),
      Uint8Array.from(integers),
      Array.from(doubles),
      integers,
      [Array.from(doubles.subarray(0, half)), integers.slice(half)],
      [doubles.slice(0, half), doubles.slice(half)],
      tensor(doubles, [half], { strides: [2] }),
    ];
    for (let round = 0; round < 200; round++) {
      for (const value of values) {
        for (const descriptor of descriptors) {
          norm(value, descriptor);
          distance(value, value, descriptor);
        }
      }
    }
  }
}
