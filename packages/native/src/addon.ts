import type { Floats } from '@normkit/kernels';

/** The addon's functions for one instruction set. Each checks its arguments, and throws before it reads. */
export interface Addon {
  powerSum64(p: number, x: Float64Array): number;
  powerSum32(p: number, x: Float32Array): number;
  differencePowerSum64(p: number, x: Float64Array, y: Float64Array): number;
  differencePowerSum32(p: number, x: Float32Array, y: Float32Array): number;
  rowPowerSums(p: number, x: Floats, out: Float64Array): void;
  columnPowerSums(p: number, x: Floats, out: Float64Array): void;
}
