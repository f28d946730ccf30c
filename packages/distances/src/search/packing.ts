// The rows of `prepare`: copied to where the kernels read them directly, and encoded once.
import { type Distance, type Floats, tensor } from '@normkit/core';
import { type Lanes, MAX_DOWN } from '@normkit/kernels/batch';
import type { Room } from '@normkit/kernels/internal';
import { type Points, pointsOf } from '../rows/points.js';
import { sourceOf } from '../tiles/encoding.js';
import { packings } from '../tiles/packed.js';
import { lanesFor, readsAsStored } from '../tiles/plan.js';
import { usablePlan } from '../tiles/tiling.js';
import { arrayFor } from './residence.js';

function copy(points: Points, rooms: Room[] | undefined): Points {
  const { count, width, storage, shape } = points;
  if (storage !== 'bytes') {
    const data = arrayFor<Floats>(storage === 'float32' ? Float32Array : Float64Array, count * width, rooms);
    points.read(0, data);
    return pointsOf(tensor(data, shape));
  }
  const data = arrayFor(Uint8Array, count * width);
  const row = arrayFor(Float64Array, width);
  if (points.flat) data.set(points.flat);
  for (let i = 0; !points.flat && i < count; i++) {
    points.read(i, row);
    data.set(row, i * width);
  }
  return pointsOf(tensor(data, shape));
}

/** A dense copy of points that are not exotic, which carries their encoding if the metric has one. */
export function pack(original: Points, metric: Distance): Points {
  const plan = usablePlan(metric, original);
  const readsCopy =
    plan !== undefined &&
    readsAsStored(plan) &&
    original.storage !== 'bytes' &&
    (original.storage === 'float64' || lanesFor(plan, original) === Float32Array);
  const rooms: Room[] = [];
  const points = {
    ...copy(original, readsCopy ? rooms : undefined),
    narrowRows: original.narrowRows,
    kept: { rooms, built: new Map() },
  };
  if (!plan) return points;

  const { count } = points;
  const [Type, width] = [lanesFor(plan, points), plan.width];
  const data = readsCopy ? (points.flat as Floats) : arrayFor<Lanes>(Type, count * width, rooms);
  const scales = arrayFor(Float64Array, count);
  let known = scales;
  const source = sourceOf(points, plan, Type, true);
  for (let start = 0; start < count; start += MAX_DOWN) {
    const part = source(start, Math.min(MAX_DOWN, count - start));
    if (!readsCopy) data.set(part.data, start * width);
    scales.set(part.scales, start);
    if (part.known === part.scales) continue;
    if (known === scales) known = arrayFor(Float64Array, count);
    known.set(part.known, start);
  }
  packings.set(points, { metric, plan, rows: { data, scales, known } });
  return points;
}
