// Searches by codes where they pay.
import { MAX_CODED_BYTES, MAX_CODED_ROWS } from '@normkit/kernels/internal';
import { areSame } from '../../forms/form-of.js';
import { packings } from '../../tiles/packed.js';
import { readsAsStored } from '../../tiles/plan.js';
import { usablePlan } from '../../tiles/tiling.js';
import { keyOf } from '../screen.js';
import { screenedBy } from '../screened.js';
import type { Search, Strategy } from '../search.js';
import { blockRows, codedPart, codeSourceOf, codings } from './coding.js';
import { codesPay } from './costs.js';
import { framingOf } from './framing.js';
import { type CodeScan, scanByCodes } from './scan.js';

function keptCodes({ b, metric }: Search): CodeScan | undefined {
  const [coding, packed] = [codings.get(b), packings.get(b)];
  if (!coding || !packed || !areSame(packed.metric, metric)) return undefined;
  const { width } = packed.plan;
  return {
    framing: coding.framing,
    source: (start, count) => codedPart(coding, width, start, count),
    tallest: Math.min(Math.floor(MAX_CODED_BYTES / width), MAX_CODED_ROWS),
  };
}

function freshCodes({ a, b, metric }: Search): CodeScan | undefined {
  const plan = usablePlan(metric, b, a);
  const framing = plan && framingOf(b, plan);
  return framing && { framing, source: codeSourceOf(b, framing), tallest: blockRows(framing) };
}

function codesFor(search: Search, k: number): CodeScan | undefined {
  const kept = keptCodes(search);
  if (!kept) return codesPay(search, k, false) ? freshCodes(search) : undefined;
  // The tiles would need a second, larger copy of bytes or of mapped rows.
  const isCopied = kept.framing.asStored || !readsAsStored(kept.framing.plan);
  return isCopied || codesPay(search, k, true) ? kept : undefined;
}

/** Screens the rows by their 8-bit codes, if the metric follows from products and that pays. */
export function byCodes(search: Search, k = 1): Strategy | undefined {
  const codes = search.a.storage === 'exotic' ? undefined : codesFor(search, k);
  if (!codes) return undefined;
  return screenedBy(
    search,
    (seeker) => scanByCodes(search, codes, seeker),
    (distance) => keyOf(codes.framing, distance),
  );
}
