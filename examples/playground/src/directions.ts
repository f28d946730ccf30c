import type { Vector } from './measure.js';

/** Triangles along each edge of a patch. */
const STEPS = 12;

/** Directions all round the plane z = 0, in order. */
export const RING: Vector[] = Array.from({ length: 720 }, (_, i) => {
  const angle = (i * Math.PI) / 360;
  return [Math.cos(angle), Math.sin(angle), 0];
});

/** Directions all round the origin. */
export const SPHERE: Vector[] = [];

/** Triangles of indices into `SPHERE` that cover it. */
export const TRIANGLES: [number, number, number][] = [];

/** Adds the patch where |first| ≥ |second| ≥ |third|, for one order of the axes and one choice of signs. */
function addPatch(order: readonly number[], signs: readonly number[]): void {
  const start = SPHERE.length;
  const at = (row: number, column: number): number => start + (row * (row + 1)) / 2 + column;
  for (let row = 0; row <= STEPS; row++) {
    for (let column = 0; column <= row; column++) {
      const sorted = [STEPS, row, column];
      SPHERE.push(order.map((rank, axis) => sorted[rank] * signs[axis]) as Vector);
      if (row === STEPS) continue;
      TRIANGLES.push([at(row, column), at(row + 1, column), at(row + 1, column + 1)]);
      if (column < row) TRIANGLES.push([at(row, column), at(row + 1, column + 1), at(row, column + 1)]);
    }
  }
}

// The balls of Sum, Sup and KNorm crease where a coordinate is zero or two are equal in size.
// These 48 patches meet along just those lines, so the edges come out sharp.
for (const order of ['012', '021', '102', '120', '201', '210']) {
  for (let bits = 0; bits < 8; bits++) {
    addPatch(
      [...order].map(Number),
      [1, 2, 4].map((bit) => (bits & bit ? -1 : 1)),
    );
  }
}
