// A lane takes this many bytes' worth of plain additions between compensated ones.
const RUN: usize = 512;

/** Replaces y by `scale · y + factor · x`, and gives the dot product of that with z. Arguments count in elements. */
export function combine(length: usize, scale: f64, y: usize, factor: f64, x: usize, z: usize): f64 {
  const bytes: usize = 8 * length;
  const scales = f64x2.splat(scale);
  const factors = f64x2.splat(factor);
  let total = f64x2.splat(0);
  let error = total;
  for (let at: usize = 0; at < bytes; ) {
    let run = f64x2.neg(error);
    for (const stop = min(at + RUN, bytes); at < stop; at += 16) {
      const entry = f64x2.add(f64x2.mul(scales, v128.load(8 * y + at)), f64x2.mul(factors, v128.load(8 * x + at)));
      v128.store(8 * y + at, entry);
      run = f64x2.add(run, f64x2.mul(entry, v128.load(8 * z + at)));
    }
    const next = f64x2.add(total, run);
    error = f64x2.sub(f64x2.sub(next, total), run);
    total = next;
  }
  return f64x2.extract_lane(total, 0) + f64x2.extract_lane(total, 1);
}
