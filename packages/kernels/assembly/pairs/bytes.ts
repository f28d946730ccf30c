// Exact sums over two runs of 8-bit integers. No 32-bit lane can overflow within the 32 kB that an operand may have.

function widen<T>(at: usize): v128 {
  return isSigned<T>() ? v128.load8x8_s(at) : v128.load8x8_u(at);
}

function twoDots(a: v128, b: v128, c: v128, d: v128): v128 {
  return i32x4.add(i32x4.dot_i16x8_s(a, b), i32x4.dot_i16x8_s(c, d));
}

function addLanes(to: usize, lanes: v128): void {
  const halves = f64x2.add(
    f64x2.convert_low_i32x4_s(lanes),
    f64x2.convert_low_i32x4_s(v128.shuffle<i64>(lanes, lanes, 1, 1)),
  );
  store<f64>(to, load<f64>(to) + f64x2.extract_lane(halves, 0) + f64x2.extract_lane(halves, 1));
}

/** Adds Σxy, Σx² and Σy² to the three float64 at `out`. The bytes must be padded with zeros to a multiple of 16. */
export function addByteProducts<T>(out: usize, x: usize, gap: usize, bytes: usize): void {
  let xy = i32x4.splat(0);
  let xx = xy;
  let yy = xy;
  for (let at = x; at < x + bytes; at += 16) {
    const a = inline.always(widen<T>(at));
    const b = inline.always(widen<T>(at + 8));
    const c = inline.always(widen<T>(at + gap));
    const d = inline.always(widen<T>(at + gap + 8));
    xy = i32x4.add(xy, inline.always(twoDots(a, c, b, d)));
    xx = i32x4.add(xx, inline.always(twoDots(a, a, b, b)));
    yy = i32x4.add(yy, inline.always(twoDots(c, c, d, d)));
  }
  inline.always(addLanes(out, xy));
  inline.always(addLanes(out + 8, xx));
  inline.always(addLanes(out + 16, yy));
}

function gapsAt<T>(at: usize, gap: usize): v128 {
  return i16x8.sub(inline.always(widen<T>(at)), inline.always(widen<T>(at + gap)));
}

/** Adds Σ|x − y|, or if `squared` Σ(x − y)², to the float64 at `out`. The padding is to a multiple of 32. */
export function addByteGaps<T>(out: usize, squared: bool, x: usize, gap: usize, bytes: usize): void {
  let sum = i32x4.splat(0);
  for (let at = x; at < x + bytes; at += 32) {
    const a = inline.always(gapsAt<T>(at, gap));
    const b = inline.always(gapsAt<T>(at + 8, gap));
    const c = inline.always(gapsAt<T>(at + 16, gap));
    const d = inline.always(gapsAt<T>(at + 24, gap));
    if (squared) {
      sum = i32x4.add(sum, i32x4.add(inline.always(twoDots(a, a, b, b)), inline.always(twoDots(c, c, d, d))));
    } else {
      const sizes = i16x8.add(i16x8.add(i16x8.abs(a), i16x8.abs(b)), i16x8.add(i16x8.abs(c), i16x8.abs(d)));
      sum = i32x4.add(sum, i32x4.extadd_pairwise_i16x8_s(sizes));
    }
  }
  inline.always(addLanes(out, sum));
}
