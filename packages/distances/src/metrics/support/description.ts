import type { Laws } from '@normkit/core';

/** Marks the descriptors that this package exports. */
export const DISTANCES = '@normkit/distances';

/** The laws of a metric, though distinct points may be at distance 0. */
export const METRIC: Laws = { symmetric: true, triangle: true, zeroToSelf: true, nonNegative: true };

/** The same without the triangle inequality. */
export const SEMIMETRIC: Laws = { symmetric: true, triangle: false, zeroToSelf: true, nonNegative: true };
