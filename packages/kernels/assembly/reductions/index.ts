// Power sums over data that the caller has copied into this module's memory.
import { sumGaps } from '../pairs/order';
import { foldLanes, foldRun, GAP, high, low, MAXIMUM, SUM } from './fold';
import { raise } from './power';
import { foldShortRows, SHORT_ROW } from './short-rows';

// Every region is followed by slack, since a fold loads one vector past its data and masks it.
const TILE: i32 = 131072;
const SLACK: i32 = 32768;
const PANEL: i32 = 4096;

/** Where the first operand goes. */
export const X: usize = memory.data(TILE + SLACK, 16);
/** Where the second operand of a fused reduction goes. */
export const Y: usize = X + GAP;
/** Where per-row and per-column results are left, as float64. */
export const OUT: usize = memory.data(8 * PANEL + 64, 16);
const ERRORS: usize = memory.data(8 * PANEL + 64, 16);
const POWERS: usize = memory.data(2 * TILE + SLACK + 64, 16);

/** The fold's operation for `p`, or 0 where magnitudes must be raised first. */
function operationFor(p: f64): i32 {
  if (p === Infinity) return MAXIMUM;
  return p === 1 || p === 2 || p === 3 ? 1 << (<i32>p - 1) : 0;
}

/** Σ|x|^p, or Σ|x - y|^p when fused, over `count` elements; the maximum for an infinite `p`. */
export function total(p: f64, wide: bool, fused: bool, count: usize): f64 {
  const operation = operationFor(p);
  const isFused = fused && (p === 1 || p === 2);
  if (isFused && wide) return sumGaps(p === 2, X, GAP, 8 * count);
  if (operation) {
    for (let at = X, end = X + count * (wide ? 8 : 4); fused && !isFused && at < end; at += 16) {
      v128.store(
        at,
        wide ? f64x2.sub(v128.load(at), v128.load(at, GAP)) : f32x4.sub(v128.load(at), v128.load(at, GAP)),
      );
    }
    return wide ? foldRun<f64>(operation, false, X, count) : foldRun<f32>(operation, isFused, X, count);
  }
  raise(p, wide, fused, X, count, POWERS);
  return foldRun<f64>(SUM, false, POWERS, count);
}

/** The same for each row of a row-major tile. For short rows, `floor` asks for square roots: see `foldShortRows`. */
export function rows(p: f64, wide: bool, height: usize, width: usize, floor: f64): bool {
  const operation = operationFor(p);
  if (!operation) raise(p, wide, false, X, height * width, POWERS);
  if (width <= SHORT_ROW) {
    return foldShortRows(operation, wide || !operation, operation ? X : POWERS, height, width, OUT, floor > 0, floor);
  }
  for (let row: usize = 0; row < height; row++) {
    let sum: f64;
    if (!operation) sum = foldRun<f64>(SUM, false, POWERS + 8 * row * width, width);
    else if (wide) sum = foldRun<f64>(operation, false, X + 8 * row * width, width);
    else sum = foldRun<f32>(operation, false, X + 4 * row * width, width);
    store<f64>(OUT + 8 * row, sum);
  }
  return true;
}

function addToColumns(operation: i32, column: usize, lanes: v128): void {
  const at = column << 3;
  const sums = v128.load(OUT + at);
  if (operation === MAXIMUM) {
    v128.store(OUT + at, f64x2.max(sums, lanes));
    return;
  }
  const addend = f64x2.sub(lanes, v128.load(ERRORS + at));
  const next = f64x2.add(sums, addend);
  v128.store(ERRORS + at, f64x2.sub(f64x2.sub(next, sums), addend));
  v128.store(OUT + at, next);
}

/** Starts `width` column totals from zero. */
export function clear(width: usize): void {
  memory.fill(OUT, 0, 8 * width);
  memory.fill(ERRORS, 0, 8 * width);
}

/** Adds a row-major tile to the column totals. Lanes past the last column hold junk that nobody reads. */
export function columns(p: f64, wide: bool, height: usize, width: usize): void {
  const operation = operationFor(p);
  if (!operation) raise(p, wide, false, X, height * width, POWERS);
  const narrow = operation && !wide;
  const doubles = operation ? X : POWERS;
  for (let column: usize = 0; column < width; column += narrow ? 4 : 2) {
    if (narrow) foldLanes<f32>(operation, X + 4 * column, 4 * width, height);
    else foldLanes<f64>(operation ? operation : SUM, doubles + 8 * column, 8 * width, height);
    inline.always(addToColumns(operation, column, low));
    if (narrow) inline.always(addToColumns(operation, column + 2, high));
  }
}
