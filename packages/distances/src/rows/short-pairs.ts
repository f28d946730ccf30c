// Pairs of a few coordinates, for which making a view of each point would take longer than measuring them.
import { Euclidean, type Floats } from '@normkit/core';
import { CEILING, FLOOR_32, STEP } from '@normkit/kernels/internal';
import type { Points } from './points.js';

/** Measures short points that lie in one typed array on each side; undefined for any others. */
export function pairShort(
  a: Points,
  b: Points,
  measureFloats: (x: Floats, y: Floats) => number,
): ((i: number, j: number) => number) | undefined {
  const { flat: first, width } = a;
  const { flat: second } = b;
  if (!first || !second || width > STEP || a.narrowRows || b.narrowRows) return undefined;
  const Type = a.storage === 'float32' && b.storage === 'float32' ? Float32Array : Float64Array;
  const [x, y] = [new Type(width), new Type(width)];
  let held = -1;
  const copied = (i: number, j: number): number => {
    if (i !== held) for (let axis = 0; axis < width; axis++) x[axis] = first[i * width + axis];
    held = i;
    for (let axis = 0; axis < width; axis++) y[axis] = second[j * width + axis];
    return measureFloats(x, y);
  };
  if (measureFloats !== Euclidean.measureFloats) return copied;
  // Within one step of the kernels, a single call adds the squares in order and in float64, whatever holds them.
  return (i, j) => {
    let sum = 0;
    for (let axis = 0; axis < width; axis++) {
      const gap = first[i * width + axis] - second[j * width + axis];
      sum += gap * gap;
    }
    if (sum >= FLOOR_32 && sum <= CEILING) return Math.sqrt(sum);
    return sum === 0 && i === j && first === second ? 0 : copied(i, j);
  };
}
