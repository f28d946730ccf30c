// All pairs of two blocks of rows, anywhere in this module's memory. The caller lays the memory out.
import { chooseLoops } from '../generated/batch';
import { setPower } from '../terms';
import { sumLine, sumTile, Tile } from './loops';
import { interleave, pack } from './packing';
import { HEIGHT, PANEL_STEP, STRIP_STEP } from './tile';

/** Where the scales of the rows that run down go. */
export const DOWN_SCALES: usize = memory.data(8 * 1024, 16);
/** Where the scales of the rows that run across go. */
export const ACROSS_SCALES: usize = memory.data(8 * 256, 16);
/** Where a screen's limits go. */
export const LIMITS: usize = memory.data(8 * 256, 16);
// With a spare lane, since a lone sum is stored twice over.
const STRIP: usize = memory.data(<i32>(HEIGHT * STRIP_STEP) + 16, 16);

let negated: bool;
let size: usize;
let rowBytes: usize;
let runLength: usize;
let weights: usize;
let thin: bool;
let root: bool;
let offset: f64;
let smallest: f64;
let largest: f64;

/** Sets the recipe for the calls that follow. */
export function configure(
  term: i32,
  power: f64,
  weightsAt: usize,
  elementBytes: usize,
  width: usize,
  run: usize,
  isThin: bool,
  takesRoot: bool,
  negates: bool,
  base: f64,
  floor: f64,
  ceiling: f64,
): void {
  chooseLoops(term, elementBytes === 4, weightsAt !== 0);
  setPower(power);
  weights = weightsAt;
  negated = negates;
  size = elementBytes;
  rowBytes = width * elementBytes;
  runLength = min(run, width);
  thin = isThin || !sumTile;
  root = takesRoot;
  offset = base;
  smallest = floor;
  largest = ceiling;
}

/** Turns a row's sums into values at `out`, two at a time. Gives 1 if any is doubtful. */
function finishRow(sums: usize, scale: f64, count: usize, out: usize): usize {
  const scales = f64x2.splat(negated ? -scale : scale);
  const base = f64x2.splat(offset);
  const floor = f64x2.splat(smallest);
  const ceiling = f64x2.splat(largest);
  const takesRoot = root;
  let allTrusted = i32x4.splat(-1);
  for (let at: usize = 0; at < 8 * count; at += 16) {
    const value = f64x2.add(base, f64x2.mul(v128.load(sums + at), f64x2.mul(scales, v128.load(at, ACROSS_SCALES))));
    const magnitude = f64x2.abs(value);
    const trusted = v128.and(f64x2.le(floor, magnitude), f64x2.le(magnitude, ceiling));
    allTrusted = v128.and(allTrusted, trusted);
    // A lane of all ones is a NaN.
    v128.store(out + at, v128.or(takesRoot ? f64x2.sqrt(value) : value, v128.not(trusted)));
  }
  return i64x2.all_true(allTrusted) ? 0 : 1;
}

/** Appends the values of a row that are not above their limits to the `found` hits, and gives the new number. */
function keepHits(row: usize, from: usize, count: usize, values: usize, positions: usize, found: usize): usize {
  for (let at: usize = 0; at < 8 * count; at += 16) {
    if (i64x2.all_true(f64x2.gt(v128.load(from + at), v128.load(at, LIMITS)))) continue;
    for (let column = at >> 3, end = min(column + 2, count); column < end; column++) {
      const value = load<f64>(from + 8 * column);
      if (value > load<f64>(8 * column, LIMITS)) continue;
      store<f64>(values + 8 * found, value);
      store<i32>(positions + 4 * found++, <i32>row * 256 + <i32>column);
    }
  }
  return found;
}

/**
 * Without `positions`, writes all values to `values`, in rows of an even length, and gives 1 if any is doubtful.
 * With them, writes the hits and gives their number. Up to a vector past each block is read, and ignored.
 */
export function sweep(
  down: usize,
  downCount: usize,
  across: usize,
  acrossCount: usize,
  panels: usize,
  interleaved: usize,
  values: usize,
  positions: usize,
): usize {
  const width = rowBytes / size;
  const even = (acrossCount + 1) & ~1;
  // The spare lane of an odd row repeats the last one, so that it raises no doubt of its own.
  store<f64>(8 * (even - 1), load<f64>(8 * (acrossCount - 1), ACROSS_SCALES), ACROSS_SCALES);
  store<f64>(8 * (even - 1), load<f64>(8 * (acrossCount - 1), LIMITS), LIMITS);
  if (!thin && size === 8) pack<u64>(across, acrossCount, rowBytes, panels);
  else if (!thin) pack<u32>(across, acrossCount, rowBytes, panels);

  let outcome: usize = 0;
  for (let top: usize = 0; top < downCount; top += HEIGHT) {
    const height = min(HEIGHT, downCount - top);
    const rows = down + top * rowBytes;
    if (thin) {
      for (let row: usize = 0; row < height; row++) {
        for (let column: usize = 0; column < acrossCount; column++) {
          const sum = sumLine(rows + row * rowBytes, across + column * rowBytes, rowBytes, weights);
          v128.store(STRIP + row * STRIP_STEP + 8 * column, f64x2.splat(sum));
        }
      }
    } else {
      if (size === 8) interleave<f64>(rows, height, rowBytes, interleaved);
      else interleave<f32>(rows, height, rowBytes, interleaved);
      for (let column: usize = 0; column < acrossCount; column += size === 8 ? PANEL_STEP / 8 : PANEL_STEP / 4) {
        (sumTile as Tile)(interleaved, width, runLength, panels + column * rowBytes, STRIP + 8 * column, weights);
      }
    }
    for (let row = top; row < top + height; row++) {
      const sums = STRIP + (row - top) * STRIP_STEP;
      const doubtful = finishRow(
        sums,
        load<f64>(8 * row, DOWN_SCALES),
        acrossCount,
        positions ? sums : values + 8 * row * even,
      );
      outcome = positions ? keepHits(row, sums, acrossCount, values, positions, outcome) : outcome | doubtful;
    }
  }
  return outcome;
}
