import type { ReductionKernels } from '@normkit/kernels';
import type { Addon } from './addon.js';

/** The power sums, on the addon. */
export function nativeReductions(addon: Addon): ReductionKernels {
  // A call site that only ever sees one function lets V8 enter the addon directly.
  const { powerSum64, powerSum32, differencePowerSum64, differencePowerSum32 } = addon;
  return {
    powerSum(p, x, y) {
      if (x instanceof Float32Array) {
        if (y === undefined) return powerSum32(p, x);
        if (y instanceof Float32Array) return differencePowerSum32(p, x, y);
      } else if (x instanceof Float64Array) {
        if (y === undefined) return powerSum64(p, x);
        if (y instanceof Float64Array) return differencePowerSum64(p, x, y);
      }
      throw new TypeError('Expected Float64Arrays or Float32Arrays, of one type.');
    },
    rowPowerSums: addon.rowPowerSums,
    columnPowerSums: addon.columnPowerSums,
  };
}
