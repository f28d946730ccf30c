// The rows of `prepare`: copied to where the kernels read them directly, and encoded once.
import { type Distance, type Floats, tensor } from '@normkit/core';
import { allocateResident, type Lanes, type LanesType, MAX_DOWN } from '@normkit/kernels/batch';
import { type Points, pointsOf } from '../rows/points.js';
import { allocate } from '../support/allocate.js';
import { type Encoded, laneCount, lanesFor, sourceOf } from './encoding.js';
import type { Plan } from './plan.js';
import { usablePlan } from './tiling.js';

/** All of some points, encoded for one metric. */
export interface Packed {
  readonly metric: Distance;
  readonly plan: Plan;
  readonly rows: Encoded;
}

const ROOM = ['a copy of the rows', 'Pass them unprepared, which reads them in place.'] as const;

function room(Type: LanesType, length: number, resident: boolean): Lanes {
  return (resident && allocateResident(Type, length)) || allocate<Lanes>(Type, length, ...ROOM);
}

function copy(points: Points, resident: boolean): Points {
  const { count, width, storage, shape } = points;
  if (storage !== 'bytes') {
    const data = room(storage === 'float32' ? Float32Array : Float64Array, count * width, resident) as Floats;
    points.read(0, data);
    return pointsOf(tensor(data, shape));
  }
  const data = allocate(Uint8Array, count * width, ...ROOM);
  const row = new Float64Array(width);
  if (points.flat) data.set(points.flat);
  for (let i = 0; !points.flat && i < count; i++) {
    points.read(i, row);
    data.set(row, i * width);
  }
  return pointsOf(tensor(data, shape));
}

/** A dense copy of points that are not exotic, which carries their encoding if the metric has one. */
export function pack(original: Points, metric: Distance): Points {
  const plan = usablePlan(metric, original, Infinity);
  const readsCopy = plan !== undefined && plan.term !== 'bits' && !plan.transform && original.storage !== 'bytes';
  const points = copy(original, readsCopy);
  if (!plan) return points;

  const { count } = points;
  const [Type, width] = [lanesFor(plan, points), laneCount(plan, points)];
  const data = readsCopy ? (points.flat as Floats) : room(Type, count * width, true);
  const scales = allocate(Float64Array, count, ...ROOM);
  let lengths = scales;
  const source = sourceOf(points, plan, Type, true);
  for (let start = 0; start < count; start += MAX_DOWN) {
    const part = source(start, Math.min(MAX_DOWN, count - start));
    if (!readsCopy) data.set(part.data, start * width);
    scales.set(part.scales, start);
    if (part.lengths === part.scales) continue;
    if (lengths === scales) lengths = allocate(Float64Array, count, ...ROOM);
    lengths.set(part.lengths, start);
  }
  return { ...points, packed: { metric, plan, rows: { data, scales, lengths } } };
}
