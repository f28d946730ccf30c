import type { Floats } from '@normkit/kernels';

/** Copies `height` runs of `width` floats, `step` apart within a run and `gap` apart between runs, to `out` from `at`. */
export function copyTile(
  data: Floats,
  address: number,
  gap: number,
  step: number,
  height: number,
  width: number,
  out: Float64Array,
  at: number,
): void {
  let row = 0;
  // Four runs at a time share the loop's cost and, where they lie side by side, each cache line.
  for (; row + 4 <= height; row += 4) {
    for (let from = address + row * gap, to = at + row * width, end = to + width; to < end; to++, from += step) {
      out[to] = data[from];
      out[to + width] = data[from + gap];
      out[to + 2 * width] = data[from + 2 * gap];
      out[to + 3 * width] = data[from + 3 * gap];
    }
  }
  for (; row < height; row++) {
    for (let i = 0; i < width; i++) out[at + row * width + i] = data[address + row * gap + i * step];
  }
}
