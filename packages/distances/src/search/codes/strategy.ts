// Searches by codes where they pay: always once they are made, and otherwise if enough queries share the making.
import { backend } from '@normkit/core';
import { MAX_CODED_BYTES, MAX_CODED_ROWS } from '@normkit/kernels/internal';
import { areSame } from '../../forms/form-of.js';
import type { Points } from '../../rows/points.js';
import { packings } from '../../tiles/packed.js';
import type { Plan } from '../../tiles/plan.js';
import { type Side, tilingFor, usablePlan } from '../../tiles/tiling.js';
import { keyOf, screen } from '../screen.js';
import { screenedBy } from '../screened.js';
import type { Search, Strategy } from '../search.js';
import { isEncoded } from '../store/packing.js';
import { blockRows, codedPart, codeSourceOf, codings } from './coding.js';
import { framingOf } from './framing.js';
import { type CodeScan, type Stretch, scanByCodes } from './scan.js';

type Codes = Omit<CodeScan, 'finer'>;

function keptCodes({ b, metric }: Search): Codes | undefined {
  const [coding, packed] = [codings.get(b), packings.get(b)];
  if (!coding || !packed || !areSame(packed.metric, metric)) return undefined;
  const { width } = packed.plan;
  return {
    framing: coding.framing,
    source: (start, count) => codedPart(coding, width, start, count),
    tallest: Math.min(Math.floor(MAX_CODED_BYTES / width), MAX_CODED_ROWS),
  };
}

/** How many queries repay coding the rows. The native tiles are the hardest to beat. */
function leastQueries({ storage, byteType }: Points): number {
  return byteType ? 1 : (backend() === 'native' ? 64 : 16) * (storage === 'float32' ? 2 : 1);
}

function freshCodes({ a, b, metric }: Search): Codes | undefined {
  const plan = a.count >= leastQueries(b) ? usablePlan(metric, b, a) : undefined;
  const framing = plan && framingOf(b, plan);
  return framing && { framing, source: codeSourceOf(b, framing), tallest: blockRows(framing) };
}

function narrowed({ source }: Side, { start, count }: Stretch): Side {
  return { count, source: (from, length) => source(start + from, length) };
}

/** Screens stretches on the tiles, whose keys are those of the codes. */
function tilesOf(search: Search, plan: Plan): CodeScan['finer'] {
  const { a, b } = search;
  return (queries, rows, seeker) => {
    const { firstRows, bounds } = seeker;
    // A short stretch is no reason to encode all the prepared rows, and a copy of them is not known to be prepared.
    const side = isEncoded(b) || 2 * rows.count > b.count ? b : { ...b };
    const tiling = tilingFor({ ...search, b: side }, plan, 'screen');
    screen(
      { ...tiling, a: narrowed(tiling.a, queries), b: narrowed(tiling.b, rows) },
      { ...a, count: queries.count, read: (start, out) => a.read(queries.start + start, out) },
      {
        firstRows: Math.max(firstRows, rows.start),
        bounds: bounds.subarray(queries.start, queries.start + queries.count),
        take: (query, row, lower, upper) => seeker.take(queries.start + query, rows.start + row, lower, upper),
      },
    );
  };
}

/** Screens the rows by their 8-bit codes, if the metric follows from products and that pays. */
export function byCodes(search: Search): Strategy | undefined {
  const codes = search.a.storage === 'exotic' ? undefined : (keptCodes(search) ?? freshCodes(search));
  if (!codes) return undefined;
  const scan = { ...codes, finer: tilesOf(search, codes.framing.plan) };
  return screenedBy(
    search,
    (seeker) => scanByCodes(search, scan, seeker),
    (distance) => keyOf(codes.framing, distance),
  );
}
