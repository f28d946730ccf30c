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
import { affordableShare } from './costs.js';
import { screenFiner } from './finer.js';
import { type Framing, imagesOf } from './framing.js';
import { Probe, Probing } from './probe.js';

/** How a search reads codes. */
export interface CodeScan {
  readonly framing: Framing;
  readonly source: CodeSource;
  /** The most rows that `source` gives at a time. */
  readonly tallest: number;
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
const JUDGED = 256;

/** Scans all the rows of a search for all its queries. */
export function scanByCodes(search: Search, scan: CodeScan, seeker: Seeker): void {
  const { a, b, eligible } = search;
  const { framing, source } = scan;
  const { width } = framing.plan;
  const { bounds, firstRows } = seeker;
  const stride = queryStride(width);
  const span = Math.min(Math.floor(MAX_QUERY_CODES / stride) & ~1, MAX_CODED_QUERIES);
  const tallest = Math.min(scan.tallest, Math.floor(MAX_CODED_PAIRS / Math.min(span, a.count)));
  const probing = new Probing(framing, hasNarrow(a) && hasNarrow(b), framing.asStored ? 255 : 127);
  const [readQueries, hitsFor] = [imagesOf(a, framing.plan), reusable(Int32Array)];
  const affordable = affordableShare(search);
  const credit = firstRows < Infinity ? CLOSE_PER_BEST : 0;

  function panelAt(start: number): Panel {
    const count = Math.min(span, a.count - start);
    const [images, codes] = [readQueries(start, count), new Int16Array(count * stride)];
    const probes = Array.from({ length: count }, (_, i) => {
      return new Probe(probing, images.subarray(i * width, (i + 1) * width), codes.subarray(i * stride));
    });
    return { start, probes, codes, tests: new Float32Array(WEIGHTS * count) };
  }

  function hitsOf(block: Coded, { start, probes, codes, tests }: Panel): Int32Array {
    for (let i = 0; i < probes.length; i++) probes[i].writeTest(bounds[start + i], tests, WEIGHTS * i);
    const found = scanCodes(block, codes, tests);
    // A filter or a metric may run the kernels again.
    const hits = hitsFor(found.length);
    hits.set(found);
    return hits;
  }

  /** Whether too many hits stay undecided, beyond those that are to be expected. A sample of them tells. */
  function isDefeated({ facts }: Coded, top: number, { start, probes }: Panel, hits: Int32Array): boolean {
    const most = affordable * probes.length * Math.max(facts.length / FACTS, FIRST_HEIGHT);
    if (hits.length / HIT <= most) return false;
    const step = Math.ceil(hits.length / HIT / JUDGED);
    let undecided = 0;
    for (let at = 0; at < hits.length; at += HIT * step) {
      const query = start + hits[at + 1];
      if (!eligible.admits(query, top + hits[at])) continue;
      probes[hits[at + 1]].bound(facts, FACTS * hits[at], hits[at + 2]);
      undecided += probing.upper < bounds[query] ? -credit : 1;
    }
    return step * undecided > most;
  }

  function offer({ facts }: Coded, top: number, { start, probes }: Panel, hits: Int32Array): void {
    for (let at = 0; at < hits.length; at += HIT) {
      const query = start + hits[at + 1];
      probes[hits[at + 1]].bound(facts, FACTS * hits[at], hits[at + 2]);
      const { lower, upper } = probing;
      // The bound may have fallen since the block began.
      if (lower > bounds[query]) continue;
      if (lower <= upper) seeker.take(query, top + hits[at], lower, upper);
      else seeker.take(query, top + hits[at], -Infinity, Infinity);
    }
  }

  for (let start = 0; start < a.count; start += PANELS * span) {
    const queries = { start, count: Math.min(PANELS * span, a.count - start) };
    const panels = Array.from({ length: Math.ceil(queries.count / span) }, (_, i) => panelAt(start + i * span));
    let height = Math.min(firstRows, FIRST_HEIGHT);
    for (let top = 0; top < b.count; ) {
      const count = Math.min(height, tallest, b.count - top);
      const block = source(top, count);
      const hits = hitsOf(block, panels[0]);
      if (isDefeated(block, top, panels[0], hits)) {
        const rows = { start: top, count: Math.min(STRETCHING * (top + count), b.count) - top };
        screenFiner(search, framing.plan, queries, rows, seeker);
        top += rows.count;
        height = FIRST_HEIGHT;
        continue;
      }
      for (const panel of panels) offer(block, top, panel, panel === panels[0] ? hits : hitsOf(block, panel));
      top += count;
      height = 2 * count;
    }
  }
}
