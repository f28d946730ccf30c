// Encodes prepared rows once, for the kernels that their metric runs on.

import type { Distance } from '@normkit/core';
import { type Lanes, MAX_DOWN } from '@normkit/kernels/batch';
import type { Room } from '@normkit/kernels/internal';
import type { Points } from '../../rows/points.js';
import { acrossForms } from '../../support/across-forms.js';
import type { Encoded } from '../../tiles/block.js';
import { sourceOf } from '../../tiles/encoding.js';
import { type Packed, packings } from '../../tiles/packed.js';
import { lanesFor, type Plan, readsAsStored } from '../../tiles/plan.js';
import { usablePlan } from '../../tiles/tiling.js';
import { codeRows } from '../codes/coding.js';
import { extended } from './residence.js';

/** The encodings for the tiles that have been made. */
const made = /* @__PURE__ */ acrossForms('made', /* @__PURE__ */ new WeakMap<Packed, Encoded>());

/** Encodes points for the tiles, of which the first are `old` already. */
function encode(points: Points, plan: Plan, rooms: Room[], old: Encoded | undefined): Encoded {
  const { count, flat } = points;
  const Type = lanesFor(plan, points);
  const readsCopy = readsAsStored(plan) && flat instanceof Type;
  const data = readsCopy ? (flat as Lanes) : extended<Lanes>(old?.data, Type, count * plan.width, rooms);
  const scales = extended(old?.scales, Float64Array, count);
  let known = old && old.known !== old.scales ? extended(old.known, Float64Array, count) : scales;
  const source = sourceOf(points, plan, Type, true);
  for (let start = old?.scales.length ?? 0; start < count; start += MAX_DOWN) {
    const part = source(start, Math.min(MAX_DOWN, count - start));
    if (!readsCopy) data.set(part.data, start * plan.width);
    scales.set(part.scales, start);
    if (part.known === part.scales) continue;
    if (known === scales) known = extended(undefined, Float64Array, count);
    known.set(part.known, start);
  }
  return { data, scales, known };
}

/** Whether the tiles' encoding of prepared points is at hand, rather than left until it is needed. */
export function isEncoded(points: Points): boolean {
  return made.has(packings.get(points) as Packed);
}

// A plan may be fitted to the rows, so it is made anew whenever their number passes a power of 4.
const magnitudeOf = ({ count }: Points): number => Math.floor(Math.log2(count) / 2);

/** Encodes a dense copy. Where it extends the points `before`, their encodings are carried on. */
export function pack(points: Points, metric: Distance, rooms: Room[], before?: Points): void {
  const old = before?.flat?.constructor === points.flat?.constructor && before ? packings.get(before) : undefined;
  const fresh = old && magnitudeOf(points) === magnitudeOf(before as Points) ? undefined : usablePlan(metric, points);
  const plan = old && !(old.plan.embed && fresh) ? old.plan : fresh;
  if (!plan) return;
  const encoded = old?.plan === plan ? made.get(old) : undefined;
  const isCoded = codeRows(points, plan, rooms, before) !== undefined;
  const packed = lazilyPacked(points, metric, plan, rooms);
  // Searches read the codes, so the tiles' encoding, which may be larger than the rows, waits for a call that needs it.
  if (encoded || !isCoded) made.set(packed, encode(points, plan, rooms, encoded));
  packings.set(points, packed);
}

// Apart from pack, so that it keeps no earlier rows alive.
function lazilyPacked(points: Points, metric: Distance, plan: Plan, rooms: Room[]): Packed {
  return {
    metric,
    plan,
    get rows() {
      if (!made.has(this)) made.set(this, encode(points, plan, rooms, undefined));
      return made.get(this) as Encoded;
    },
  };
}
