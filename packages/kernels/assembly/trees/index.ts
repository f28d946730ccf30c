// The nearest points of a k-d tree, as src/trees/contract.ts has it. What a walk waits on is branches that cannot be
// predicted, so each key carries its point's position in its low bits, and minima and maxima keep the list in order.

const POSITION: u64 = (1 << 27) - 1;
// More than the position can add to a key.
const CARRIED: f64 = 1 + 1e-7;

let width: usize;
let k: usize;
// The addresses of the arrays. The points start at 0.
let rows: usize;
let links: usize;
let splits: usize;
let boxes: usize;
let queries: usize;
let counts: usize;
let bounds: usize;
let found: usize;
let least: usize;
let pending: usize;
let hits: usize;

export function lay(
  pointWidth: usize,
  wanted: usize,
  atRows: usize,
  atLinks: usize,
  atSplits: usize,
  atBoxes: usize,
  atQueries: usize,
  atCounts: usize,
  atBounds: usize,
  atFound: usize,
  atLeast: usize,
  atPending: usize,
  atHits: usize,
): void {
  width = pointWidth;
  k = wanted;
  rows = atRows;
  links = atLinks;
  splits = atSplits;
  boxes = atBoxes;
  queries = atQueries;
  counts = atCounts;
  bounds = atBounds;
  found = atFound;
  least = atLeast;
  pending = atPending;
  hits = atHits;
}

function larger(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmax(f64x2.splat(a), f64x2.splat(b)), 0);
}

// The size of the type is the power, so that each has loops of its own; 4 stands for the largest gap.
function joined<Power>(key: f64, gap: f64): f64 {
  if (sizeof<Power>() === 2) return key + gap * gap;
  return sizeof<Power>() === 1 ? key + abs(gap) : larger(key, abs(gap));
}

/** Puts a key in its place among the k + 1 least. */
function insert(key: f64): void {
  const both = f64x2.splat(key);
  let before = f64x2.splat(0);
  for (let at = least, end = least + 8 * k; at <= end; at += 16) {
    const pair = v128.load(at);
    v128.store(at, f64x2.pmin(pair, f64x2.pmax(both, v128.shuffle<f64>(before, pair, 1, 2))));
    before = pair;
  }
}

/** Fills `least` for one query, and gives its bound, or NaN if it meets a leaf of equal points. */
function walk<Power>(query: usize, limit: f64, margin: f64, floor: f64): f64 {
  const bytes: usize = width << 3;
  const x = load<f64>(query);
  const y = load<f64>(query, 8);
  const z = load<f64>(query, 16);
  let bound = limit;
  for (let at = least, end = least + 8 * k; at <= end; at += 16) v128.store(at, f64x2.splat(Infinity));
  v128.store(pending, f64x2.splat(0));
  for (let top = pending + 16; top > pending; ) {
    top -= 16;
    if (load<f64>(top) > bound) continue;
    let node = load<usize>(top, 8);
    let key: f64 = 0;
    for (let at: usize = 0, box = boxes + 2 * bytes * node; at < bytes; at += 8, box += 16) {
      const value = load<f64>(query + at);
      key = inline.always(joined<Power>(key, larger(larger(load<f64>(box) - value, value - load<f64>(box, 8)), 0)));
    }
    if (key > bound) continue;

    let link = links + 16 * node;
    for (let second = load<usize>(link, 8); second !== 0; second = load<usize>(link, 8)) {
      const gap = load<f64>(query + 8 * load<usize>(link, 12)) - load<f64>(splits + 8 * node);
      store<f64>(top, inline.always(joined<Power>(0, gap)));
      if (gap < 0) {
        store<usize>(top, second, 8);
        node++;
      } else {
        store<usize>(top, node + 1, 8);
        node = second;
      }
      top += 16;
      link = links + 16 * node;
    }
    if (load<i32>(link, 12) < 0) return NaN;

    let hit = hits;
    for (let i = load<usize>(link), end = load<usize>(link, 4), point = i * bytes; i < end; i++, point += bytes) {
      key = inline.always(joined<Power>(0, load<f64>(point) - x));
      key = inline.always(joined<Power>(key, load<f64>(point, 8) - y));
      key = inline.always(joined<Power>(key, load<f64>(point, 16) - z));
      for (let at: usize = 24; at < bytes; at += 8) {
        key = inline.always(joined<Power>(key, load<f64>(point + at) - load<f64>(query + at)));
      }
      store<u64>(hit, (reinterpret<u64>(key) & ~POSITION) | u64(i));
      hit += usize(key <= bound) << 3;
    }
    for (let at = hits; at < hit; at += 8) inline.always(insert(load<f64>(at)));
    const lowered = margin * CARRIED * (larger(load<f64>(least + 8 * k - 8), 1e-300) + floor);
    if (lowered < bound) bound = lowered;
  }
  return bound;
}

export function run(count: usize, power: i32, limit: f64, margin: f64, floor: f64): void {
  // An infinite key has no room for a position.
  const most = min(limit, 1e300);
  for (let i: usize = 0; i < count; i++) {
    const query = queries + 8 * width * i;
    let bound: f64;
    if (power === 2) bound = walk<u16>(query, most, margin, floor);
    else if (power === 1) bound = walk<u8>(query, most, margin, floor);
    else bound = walk<u32>(query, most, margin, floor);
    let size: usize = 0;
    for (; size < k && load<f64>(least + 8 * size) < Infinity; size++) {
      const position = load<usize>(least + 8 * size) & usize(POSITION);
      store<i32>(found + 4 * (k * i + size), load<i32>(rows + 4 * position));
    }
    const isClear = load<f64>(least + 8 * k) > CARRIED * bound;
    store<i32>(counts + 4 * i, isClear ? i32(size) : -1);
    store<f64>(bounds + 8 * i, bound);
  }
}
