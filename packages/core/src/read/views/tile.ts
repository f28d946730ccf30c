import type { Floats } from '@normkit/kernels';
import { reductions } from '@normkit/kernels/internal';

// Fewer elements are not worth leaving JavaScript for.
const NATIVE = 1024;

/** The longest array whose addresses V8 keeps as integers, with room to step past its end. */
export const MOST_TILED = 2 ** 29;

/** Copies four or more runs of `length` floats, `step` apart within a run and `gap` apart between runs, to `out` from `at`. */
export function copyTile(
  data: Floats,
  address: number,
  gap: number,
  step: number,
  height: number,
  length: number,
  out: Float64Array,
  at: number,
): void {
  const transpose = gap === 1 && step > 0 && height * length >= NATIVE && reductions.current().transpose;
  if (transpose) {
    transpose(data, address, step, height, length, out, at);
    return;
  }
  const width = length | 0;
  const down = gap | 0;
  const across = step | 0;
  // Four runs at a time share the loop's cost and, where they lie side by side, each cache line.
  for (let first = 0; first < height; first += 4) {
    // The last four may overlap those before.
    const row = Math.min(first, height - 4);
    let from = (address + row * gap) | 0;
    for (let to = (at + row * width) | 0, end = to + width; to < end; to++, from += across) {
      out[to] = data[from];
      out[to + width] = data[from + down];
      out[to + 2 * width] = data[from + 2 * down];
      out[to + 3 * width] = data[from + 3 * down];
    }
  }
}
