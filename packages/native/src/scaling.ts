import type { Floats } from '@normkit/kernels';
import type { ScalingKernels } from '@normkit/kernels/internal';

/** The addon's quotients and products. */
export interface ScalingAddon extends Pick<ScalingKernels, 'divideRows' | 'divideColumns'> {
  weigh(x: Floats, weights: Float64Array, out: Float64Array): void;
  weighDifference(x: Floats, weights: Float64Array, out: Float64Array, y: Floats): void;
  weighedSquares(x: Floats, weights: Float64Array): number;
  weighedSquaredGaps(x: Floats, weights: Float64Array, y: Floats): number;
}

/** The scaling kernels, on the addon. */
export function nativeScaling(addon: ScalingAddon): ScalingKernels {
  const { divideRows, divideColumns, weigh, weighDifference, weighedSquares, weighedSquaredGaps } = addon;
  return {
    divideRows,
    divideColumns,
    weigh: (x, y, weights, out) => (y === undefined ? weigh(x, weights, out) : weighDifference(x, weights, out, y)),
    weighedSquares: (x, y, weights) =>
      y === undefined ? weighedSquares(x, weights) : weighedSquaredGaps(x, weights, y),
  };
}
