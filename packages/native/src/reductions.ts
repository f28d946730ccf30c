import type { Floats, ReductionKernels } from '@normkit/kernels';
import { LEAST_FLOATS } from './thresholds.js';

/** The addon's power sums. */
export interface ReductionsAddon extends Pick<ReductionKernels, 'transpose'> {
  powerSum64(p: number, x: Float64Array): number;
  powerSum32(p: number, x: Float32Array): number;
  differencePowerSum64(p: number, x: Float64Array, y: Float64Array): number;
  differencePowerSum32(p: number, x: Float32Array, y: Float32Array): number;
  squaredGap64(x: Float64Array, y: Float64Array): number;
  squaredGap32(x: Float32Array, y: Float32Array): number;
  rowPowerSums(p: number, x: Floats, out: Float64Array): void;
  shortRowLengths(x: Floats, out: Float64Array): number;
  columnPowerSums(p: number, x: Floats, out: Float64Array): void;
}

/** The power sums, on the addon. */
export function nativeReductions(addon: ReductionsAddon, portable: ReductionKernels): ReductionKernels {
  // A call site that only ever sees one function lets V8 enter the addon directly.
  const { powerSum64, powerSum32, differencePowerSum64, differencePowerSum32, squaredGap64, squaredGap32 } = addon;
  return {
    powerSum(p, x, y) {
      if (x.length < LEAST_FLOATS) return portable.powerSum(p, x, y);
      if (x instanceof Float32Array) {
        if (y === undefined) return powerSum32(p, x);
        if (y instanceof Float32Array) return p === 2 ? squaredGap32(x, y) : differencePowerSum32(p, x, y);
      } else if (x instanceof Float64Array) {
        if (y === undefined) return powerSum64(p, x);
        if (y instanceof Float64Array) return p === 2 ? squaredGap64(x, y) : differencePowerSum64(p, x, y);
      }
      throw new TypeError('Expected Float64Arrays or Float32Arrays, of one type.');
    },
    rowPowerSums: addon.rowPowerSums,
    shortRowLengths: (x, out) => addon.shortRowLengths(x, out) > 0,
    transpose: addon.transpose,
    columnPowerSums: addon.columnPowerSums,
  };
}
