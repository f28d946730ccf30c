// Lays rows out in the order in which the tile reads them.
import { PANEL_STEP } from './tile';

/** Transposes `count` rows into panels. The last row fills any lanes that are left over. */
export function pack<Word>(rows: usize, count: usize, rowBytes: usize, panels: usize): void {
  const lanes = PANEL_STEP / sizeof<Word>();
  for (let row: usize = 0; row < count || row % lanes; row++) {
    let from = rows + min(row, count - 1) * rowBytes;
    let to = panels + (row - (row % lanes)) * rowBytes + (row % lanes) * sizeof<Word>();
    for (const end = from + rowBytes; from < end; from += sizeof<Word>(), to += PANEL_STEP) {
      store<Word>(to, load<Word>(from));
    }
  }
}

/** Stores the lower halves of two vectors together, and `gap` bytes on the upper halves. */
function storeHalves(to: usize, gap: usize, a: v128, b: v128): void {
  v128.store(to, v128.shuffle<f64>(a, b, 0, 2));
  v128.store(to + gap, v128.shuffle<f64>(a, b, 1, 3));
}

/**
 * Interleaves up to four rows, the last standing in for any that are missing, so that the tile needs only one
 * pointer for them. It reads and writes up to a vector per row past the end.
 */
export function interleave<T>(rows: usize, count: usize, rowBytes: usize, to: usize): void {
  const second = rows + min<usize>(1, count - 1) * rowBytes;
  const third = rows + min<usize>(2, count - 1) * rowBytes;
  const fourth = rows + min<usize>(3, count - 1) * rowBytes;
  for (let at: usize = 0; at < rowBytes; at += 16, to += 64) {
    const a = v128.load(rows + at);
    const b = v128.load(second + at);
    const c = v128.load(third + at);
    const d = v128.load(fourth + at);
    if (sizeof<T>() === 8) {
      inline.always(storeHalves(to, 32, a, b));
      inline.always(storeHalves(to + 16, 32, c, d));
    } else {
      inline.always(storeHalves(to, 16, v128.shuffle<f32>(a, b, 0, 4, 1, 5), v128.shuffle<f32>(c, d, 0, 4, 1, 5)));
      inline.always(storeHalves(to + 32, 16, v128.shuffle<f32>(a, b, 2, 6, 3, 7), v128.shuffle<f32>(c, d, 2, 6, 3, 7)));
    }
  }
}
