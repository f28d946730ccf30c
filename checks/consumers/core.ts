import { distance, NormkitError, norm, normalized, PNorm, Spectral, Sum, Sup } from '@normkit/core';

norm([3, 4]) satisfies number; // => 5
norm(new Float64Array(10_000).fill(1e200)); // => 1e202
norm([7, 9, 9], PNorm(400)); // => 9.015609332112263
distance(Uint8Array.of(10, 200), [13, 196], Sum); // => 7

normalized(Float32Array.of(-8, -2), Sup) satisfies Float32Array; // => [-1, -0.25]

try {
  // @ts-expect-error A vector has no singular values.
  norm([1, 2], Spectral);
} catch (error) {
  error instanceof NormkitError && error.code; // => 'BAD_RANK'
}
