// Raises magnitudes to the powers that the fold has no loop for, in float64.
import { magnitudeMask, Powers, setPower } from '../terms';
import { GAP } from './fold';

function loadPair(wide: bool, at: usize): v128 {
  return wide ? v128.load(at) : f64x2.promote_low_f32x4(v128.load_zero<u64>(at));
}

/** Writes `count` float64 values |x|^p, or |x - y|^p when fused, to `out`. */
export function raise(p: f64, wide: bool, fused: bool, x: usize, count: usize, out: usize): void {
  const mask = magnitudeMask<f64>();
  setPower(p);
  for (let at = out, end = out + 8 * count; at < end; at += 16, x += wide ? 16 : 8) {
    let value = inline.always(loadPair(wide, x));
    if (fused) value = f64x2.sub(value, inline.always(loadPair(wide, x + GAP)));
    v128.store(at, changetype<Powers>(0).ofGap<f64>(value, mask));
  }
}
