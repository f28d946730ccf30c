// Offers a seeker the rows that their codes cannot rule out, and leaves to a finer screen the stretches where those are many.
import {
  type Coded,
  FACTS,
  HIT,
  MAX_CODED_PAIRS,
  MAX_CODED_QUERIES,
  MAX_QUERY_CODES,
  queryStride,
  scanCodes,
  WEIGHTS,
} from '@normkit/kernels/internal';
import { hasNarrow } from '../../rows/pairing.js';
import { reusable } from '../../tiles/block.js';
import type { Seeker } from '../screen.js';
import type { Search } from '../search.js';
import type { CodeSource } from './coding.js';
import { type Framing, imagesOf } from './framing.js';
import { Probe, Probing } from './probe.js';

/** Consecutive queries or rows. */
export interface Stretch {
  readonly start: number;
  readonly count: number;
}

/** How a search reads codes. */
export interface CodeScan {
  readonly framing: Framing;
  readonly source: CodeSource;
  /** The most rows that `source` gives at a time. */
  readonly tallest: number;
  /** Screens some of the pairs without codes. */
  finer(queries: Stretch, rows: Stretch, seeker: Seeker): void;
}

/** The queries of one call of the kernel. */
interface Panel {
  readonly start: number;
  readonly probes: Probe[];
  readonly codes: Int16Array;
  readonly tests: Float32Array;
}

// The rows are read once for so many panels.
const PANELS = 64;
const FIRST_HEIGHT = 128;
// A stretch that is left to the finer screen makes the rows so far this many times more.
const STRETCHING = 8;
// Each row that enters a query's best brings about this many that only come close, and which later ones rule out.
const CLOSE_PER_BEST = 8;

/** The share of pairs left undecided at which measuring them costs what the codes save. */
function affordableShare(width: number, queries: number): number {
  return (width * (0.025 + 0.225 / queries)) / (100 + 0.6 * width);
}

/** Scans all the rows of a search for all its queries. */
export function scanByCodes({ a, b, eligible }: Search, scan: CodeScan, seeker: Seeker): void {
  const { framing, source, finer } = scan;
  const { width } = framing.plan;
  const { bounds, firstRows } = seeker;
  const stride = queryStride(width);
  const span = Math.min(Math.floor(MAX_QUERY_CODES / stride) & ~1, MAX_CODED_QUERIES);
  const tallest = Math.min(scan.tallest, Math.floor(MAX_CODED_PAIRS / Math.min(span, a.count)));
  const probing = new Probing(framing, hasNarrow(a) && hasNarrow(b), framing.asStored ? 255 : 127);
  const [readQueries, hitsFor] = [imagesOf(a, framing.plan), reusable(Int32Array)];
  const credit = firstRows < Infinity ? CLOSE_PER_BEST : 0;

  function panelAt(start: number): Panel {
    const count = Math.min(span, a.count - start);
    const [images, codes] = [readQueries(start, count), new Int16Array(count * stride)];
    const probes = Array.from({ length: count }, (_, i) => {
      return new Probe(probing, images.subarray(i * width, (i + 1) * width), codes.subarray(i * stride));
    });
    return { start, probes, codes, tests: new Float32Array(WEIGHTS * count) };
  }

  /** Gives the number of pairs that stay undecided, beyond those that are to be expected. */
  function meet(block: Coded, top: number, { start, probes, codes, tests }: Panel): number {
    for (let i = 0; i < probes.length; i++) probes[i].writeTest(bounds[start + i], tests, WEIGHTS * i);
    const found = scanCodes(block, codes, tests);
    // A filter or a metric may run the kernels again.
    const hits = hitsFor(found.length);
    hits.set(found);
    let undecided = 0;
    for (let at = 0; at < hits.length; at += HIT) {
      const row = top + hits[at];
      const query = start + hits[at + 1];
      probes[hits[at + 1]].bound(block.facts, FACTS * hits[at], hits[at + 2]);
      const { lower, upper } = probing;
      // The bound may have fallen since the block began.
      if (lower > bounds[query] || !eligible.admits(query, row)) continue;
      undecided += upper < bounds[query] ? -credit : 1;
      if (lower <= upper) seeker.take(query, row, lower, upper);
      else seeker.take(query, row, -Infinity, Infinity);
    }
    return undecided;
  }

  for (let start = 0; start < a.count; start += PANELS * span) {
    const queries = { start, count: Math.min(PANELS * span, a.count - start) };
    const panels = Array.from({ length: Math.ceil(queries.count / span) }, (_, i) => panelAt(start + i * span));
    const affordable = affordableShare(width, queries.count) * queries.count;
    let height = Math.min(firstRows, FIRST_HEIGHT);
    for (let top = 0; top < b.count; ) {
      const count = Math.min(height, tallest, b.count - top);
      const block = source(top, count);
      let undecided = 0;
      for (const panel of panels) undecided += meet(block, top, panel);
      top += count;
      height = 2 * count;
      if (top === b.count || undecided <= affordable * Math.max(count, FIRST_HEIGHT)) continue;
      const rows = { start: top, count: Math.min((STRETCHING - 1) * top, b.count - top) };
      finer(queries, rows, seeker);
      top += rows.count;
      height = FIRST_HEIGHT;
    }
  }
}
