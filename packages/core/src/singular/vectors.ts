/** Subtracts `factor · x` from `y`, and gives the dot product of the new `y` with `z`, compensated. */
export function subtractAndDot(y: Float64Array, factor: number, x: Float64Array, z: Float64Array): number {
  let total = 0;
  let error = 0;
  for (let i = 0; i < y.length; ) {
    let run = 0;
    for (const stop = Math.min(i + 32, y.length); i < stop; i++) {
      y[i] -= factor * x[i];
      run += y[i] * z[i];
    }
    const addend = run - error;
    const next = total + addend;
    error = next - total - addend;
    total = next;
  }
  return total;
}

/** The dot product, compensated. */
export function dot(x: Float64Array, y: Float64Array): number {
  return subtractAndDot(x, 0, x, y);
}
