// Four rows at a time meet every query. A row is read up to 31 codes past its end, where the queries hold zeros.
import { addProducts, sumsOfLanes, widen } from './lanes';

let queries: usize;
let tests: usize;
let queryCount: usize;
let queryBytes: usize;
let nextHit: usize;

/** Sets the queries for the scans that follow. */
export function setQueries(codes: usize, weights: usize, count: usize, stride: usize): void {
  queries = codes;
  tests = weights;
  queryCount = count;
  queryBytes = 2 * stride;
}

function record(mask: i32, row: usize, query: usize, sums: v128): void {
  for (; mask !== 0; mask >>= 1, row++, sums = i32x4.shuffle(sums, sums, 1, 2, 3, 0)) {
    if ((mask & 1) === 0) continue;
    store<u32>(nextHit, row);
    store<u32>(nextHit, query, 4);
    store<i32>(nextHit, i32x4.extract_lane(sums, 0), 8);
    nextHit += 12;
  }
}

/** Tests four rows, of which `live` marks the real ones. `known` holds their scales, reduced sizes and errors. */
function judge(sums: v128, known: usize, live: i32, row: usize, query: usize): void {
  const test = tests + 16 * query;
  const size = f32x4.mul(v128.load32_splat(test), v128.load(known, 16));
  const product = f32x4.mul(v128.load32_splat(test, 4), f32x4.mul(v128.load(known), f32x4.convert_i32x4_s(sums)));
  const value = f32x4.sub(f32x4.sub(size, product), f32x4.mul(v128.load32_splat(test, 8), v128.load(known, 32)));
  const mask = live & ~i32x4.bitmask(f32x4.gt(value, v128.load32_splat(test, 12)));
  if (mask !== 0) record(mask, row, query, sums);
}

/** Adds the products of 32 codes of a row. */
function addRun<T>(sums: v128, row: usize, y0: v128, y1: v128, y2: v128, y3: v128): v128 {
  const signed = isSigned<T>();
  const first = i32x4.dot_i16x8_s(signed ? v128.load8x8_s(row) : v128.load8x8_u(row), y0);
  const second = i32x4.dot_i16x8_s(signed ? v128.load8x8_s(row, 8) : v128.load8x8_u(row, 8), y1);
  const third = i32x4.dot_i16x8_s(signed ? v128.load8x8_s(row, 16) : v128.load8x8_u(row, 16), y2);
  const fourth = i32x4.dot_i16x8_s(signed ? v128.load8x8_s(row, 24) : v128.load8x8_u(row, 24), y3);
  return i32x4.add(sums, i32x4.add(i32x4.add(first, second), i32x4.add(third, fourth)));
}

/** The products of one query with four rows, read where they lie. */
function single<T>(a: usize, b: usize, c: usize, d: usize, width: usize, query: usize): v128 {
  let first = i32x4.splat(0);
  let second = first;
  let third = first;
  let fourth = first;
  for (let at: usize = 0; at < width; at += 32, query += 64) {
    const y0 = v128.load(query);
    const y1 = v128.load(query, 16);
    const y2 = v128.load(query, 32);
    const y3 = v128.load(query, 48);
    first = inline.always(addRun<T>(first, a + at, y0, y1, y2, y3));
    second = inline.always(addRun<T>(second, b + at, y0, y1, y2, y3));
    third = inline.always(addRun<T>(third, c + at, y0, y1, y2, y3));
    fourth = inline.always(addRun<T>(fourth, d + at, y0, y1, y2, y3));
  }
  return inline.always(sumsOfLanes(first, second, third, fourth));
}

/** Writes one query's product with each row. Four far-apart rows share its loads, and are each fetched ahead. */
function singles<T>(codes: usize, count: usize, width: usize, query: usize, out: usize): void {
  const quarter = (count + 3) >> 2;
  const last = count - 1;
  for (let row: usize = 0; row < quarter; row++, out += 4) {
    const b = codes + min(row + quarter, last) * width;
    const c = codes + min(row + 2 * quarter, last) * width;
    const d = codes + min(row + 3 * quarter, last) * width;
    const sums = inline.always(single<T>(codes + row * width, b, c, d, width, query));
    v128.store32_lane(out, sums, 0);
    v128.store32_lane(out + 4 * quarter, sums, 1);
    v128.store32_lane(out + 8 * quarter, sums, 2);
    v128.store32_lane(out + 12 * quarter, sums, 3);
  }
}

/** Tests each two queries against the four widened and interleaved rows that follow `known`. */
function pairs(known: usize, end: usize, live: i32, row: usize): void {
  for (let query: usize = 0; query + 1 < queryCount; query += 2) {
    let a0 = i32x4.splat(0);
    let a1 = a0;
    let a2 = a0;
    let a3 = a0;
    let b0 = a0;
    let b1 = a0;
    let b2 = a0;
    let b3 = a0;
    let first = queries + query * queryBytes;
    let second = first + queryBytes;
    let at = known + 64;
    do {
      const a = v128.load(first);
      const b = v128.load(second);
      let x = v128.load(at);
      a0 = inline.always(addProducts(a0, x, a));
      b0 = inline.always(addProducts(b0, x, b));
      x = v128.load(at, 16);
      a1 = inline.always(addProducts(a1, x, a));
      b1 = inline.always(addProducts(b1, x, b));
      x = v128.load(at, 32);
      a2 = inline.always(addProducts(a2, x, a));
      b2 = inline.always(addProducts(b2, x, b));
      x = v128.load(at, 48);
      a3 = inline.always(addProducts(a3, x, a));
      b3 = inline.always(addProducts(b3, x, b));
      first += 16;
      second += 16;
      at += 64;
    } while (at < end);
    const later = inline.always(sumsOfLanes(b0, b1, b2, b3));
    inline.always(judge(inline.always(sumsOfLanes(a0, a1, a2, a3)), known, live, row, query));
    inline.always(judge(later, known, live, row, query + 1));
  }
}

/** The same fact of four rows. */
function gather(facts: usize): v128 {
  const two = v128.load32_lane(facts, v128.load32_zero(facts), 1, 12);
  return v128.load32_lane(facts, v128.load32_lane(facts, two, 2, 24), 3, 36);
}

function scanAs<T>(codes: usize, facts: usize, count: usize, width: usize, scratch: usize): void {
  const odd = queryCount - 1;
  if (queryCount & 1) singles<T>(codes, count, width, queries + odd * queryBytes, scratch);
  const known = scratch + ((4 * count + 63) & ~63);
  for (let row: usize = 0; row < count; row += 4, facts += 48) {
    // The last row stands in for any that are missing.
    const last = min<usize>(count - row, 4) - 1;
    const live = (2 << (<i32>last)) - 1;
    const errors = inline.always(gather(facts + 8));
    v128.store(known, inline.always(gather(facts)));
    v128.store(known, f32x4.sub(inline.always(gather(facts + 4)), f32x4.mul(errors, errors)), 16);
    v128.store(known, errors, 32);
    if (queryCount > 1) {
      const a = codes + row * width;
      const b = a + min<usize>(last, 1) * width;
      const c = a + min<usize>(last, 2) * width;
      const d = a + last * width;
      let to = known + 64;
      for (let at: usize = 0; at < width; at += 8, to += 64) {
        v128.store(to, inline.always(widen<T>(a + at)));
        v128.store(to, inline.always(widen<T>(b + at)), 16);
        v128.store(to, inline.always(widen<T>(c + at)), 32);
        v128.store(to, inline.always(widen<T>(d + at)), 48);
      }
      pairs(known, to, live, row);
    }
    if (queryCount & 1) inline.always(judge(v128.load(scratch + 4 * row), known, live, row, odd));
  }
}

/** Writes the hits, and gives their number. */
export function scan(
  signed: bool,
  codes: usize,
  facts: usize,
  count: usize,
  width: usize,
  scratch: usize,
  hits: usize,
): usize {
  nextHit = hits;
  if (signed) scanAs<i8>(codes, facts, count, width, scratch);
  else scanAs<u8>(codes, facts, count, width, scratch);
  return (nextHit - hits) / 12;
}
