// A sparse product waits on scattered loads, which vectors would not speed up.

// A row, which may be of any length, takes this many plain additions between compensated ones.
const RUN: usize = 32;

/** Writes Ax to `out`, for an A in compressed rows. Arguments count in float64 elements. */
export function sparseProduct(
  starts: usize,
  height: usize,
  _width: usize,
  columns: usize,
  values: usize,
  x: usize,
  out: usize,
): void {
  const indices: usize = 8 * columns;
  const entries: usize = 8 * values;
  const vector: usize = 8 * x;
  let slot = load<usize>(8 * starts);
  for (let row: usize = 0; row < height; row++) {
    const end = load<usize>(8 * starts + 4 * row, 4);
    let total: f64 = 0;
    let error: f64 = 0;
    while (slot < end) {
      const stop = min(slot + RUN, end);
      let run = -error;
      do {
        run += load<f64>(entries + 8 * slot) * load<f64>(vector + 8 * load<usize>(indices + 4 * slot));
      } while (++slot < stop);
      const next = total + run;
      error = next - total - run;
      total = next;
    }
    store<f64>(8 * (out + row), total);
  }
}
