// Rows as codes: made a block at a time, or kept with prepared rows.

import {
  type Bytes,
  type Coded,
  describeRows,
  encodeRows,
  FACTS,
  MAX_CODED_ROWS,
  type Room,
} from '@normkit/kernels/internal';
import type { Points } from '../../rows/points.js';
import { acrossForms } from '../../support/across-forms.js';
import type { Plan } from '../../tiles/plan.js';
import { extended } from '../store/residence.js';
import { type Framing, framingOf, imagesOf } from './framing.js';

/** Gives `count` coded rows from `start`, which are valid until the next call. */
export type CodeSource = (start: number, count: number) => Coded;

/** All of some points, coded. */
export interface Coding extends Coded {
  readonly framing: Framing;
  /** How many rows there were when the framing was chosen. */
  readonly framed: number;
}

/** The codes of prepared rows. */
export const codings: WeakMap<Points, Coding> = /* @__PURE__ */ acrossForms('codings', /* @__PURE__ */ new WeakMap());

// So many elements stay in the second-level cache between being read, coded and scanned.
const BLOCK_ELEMENTS = 65536;

/** The most rows that are coded at a time. */
export function blockRows({ plan }: Framing): number {
  return Math.min(Math.floor(BLOCK_ELEMENTS / plan.width), MAX_CODED_ROWS);
}

/** Some of the rows, without a copy. */
export function codedPart({ codes, facts }: Coded, width: number, start: number, count: number): Coded {
  const end = start + count;
  return { codes: codes.subarray(start * width, end * width), facts: facts.subarray(FACTS * start, FACTS * end) };
}

/** Gives what fills in a block of codes for the points from `start`. Bytes must be there already. */
function coderOf(points: Points, framing: Framing): (start: number, block: Coded) => void {
  if (framing.asStored) return (_, block) => describeRows(block, framing.unit);
  const read = imagesOf(points, framing.plan);
  return (start, block) => encodeRows(read(start, block.facts.length / FACTS), framing, block);
}

function bytesOf({ flat, byteType }: Points): Bytes | undefined {
  return flat && byteType && new byteType(flat.buffer as ArrayBuffer, flat.byteOffset, flat.length);
}

/** Codes points on demand, at most {@link blockRows} at a time. */
export function codeSourceOf(points: Points, framing: Framing): CodeSource {
  const { width } = framing.plan;
  const code = coderOf(points, framing);
  const stored = framing.asStored ? bytesOf(points) : undefined;
  const Type = (framing.asStored && points.byteType) || Int8Array;
  const height = blockRows(framing);
  const spare = { codes: new Type(stored ? 0 : height * width), facts: new Float32Array(FACTS * height) };
  return (start, count) => {
    const { codes, facts } = codedPart(spare, width, 0, count);
    const block = { codes: stored?.subarray(start * width, (start + count) * width) ?? codes, facts };
    if (framing.asStored && !stored) points.read(start, codes);
    code(start, block);
    return block;
  };
}

// The framing is chosen anew whenever the rows have grown by this factor, since the first may have been unlike the rest.
const REFRAMING = 4;

/** Codes prepared points, if that pays. Those that they extend, as `before`, are coded already. */
export function codeRows(points: Points, plan: Plan, rooms: Room[], before?: Points): Coding | undefined {
  const { count } = points;
  const old = before && codings.get(before);
  const holds = old?.framing.plan === plan && count < REFRAMING * old.framed && before?.byteType === points.byteType;
  const known = holds ? old : undefined;
  const framing = known?.framing ?? framingOf(points, plan);
  if (!framing) return undefined;
  const { width } = plan;
  const coding = {
    framing,
    framed: known?.framed ?? count,
    codes: (framing.asStored && bytesOf(points)) || extended<Bytes>(known?.codes, Int8Array, count * width, rooms),
    facts: extended(known?.facts, Float32Array, FACTS * count),
  };
  const [code, height] = [coderOf(points, framing), blockRows(framing)];
  for (let start = (known?.facts.length ?? 0) / FACTS; start < count; start += height) {
    code(start, codedPart(coding, width, start, Math.min(height, count - start)));
  }
  codings.set(points, coding);
  return coding;
}
