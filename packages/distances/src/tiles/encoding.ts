// Turns points into the blocks that the kernels read.
import type { Floats } from '@normkit/core';
import { rowPowerSums } from '@normkit/kernels';
import type { LanesType } from '@normkit/kernels/batch';
import { CEILING, FLOOR_32, takeStep, termRow } from '@normkit/kernels/internal';
import { floorOf, inverseLength, knownTerm } from '../forms/form.js';
import type { Points } from '../rows/points.js';
import { reusable, type Source, unitScales } from './block.js';
import { addsUp, type Plan, readsAsStored } from './plan.js';
import { byteSource, memberSource } from './words.js';

// Widening this many elements at a time keeps them in cache.
const WIDENED = 4096;

/** Writes each row's Σ w·|x|^p, for p = 1 or 2, in float64 so that it adds no error to a cosine. */
function widenedSums(
  p: number,
  data: Floats,
  weights: Float64Array | undefined,
  out: Float64Array,
  room: (length: number) => Float64Array,
): void {
  const width = data.length / out.length;
  const band = Math.ceil(WIDENED / width);
  for (let row = 0; row < out.length; row += band) {
    const part = data.subarray(row * width, (row + band) * width);
    const wide = room(part.length);
    wide.set(part);
    for (let at = 0; weights && at < wide.length; at += width) {
      for (let i = 0; i < width; i++) wide[at + i] *= (p === 2 ? wide[at + i] : 1) * weights[i];
    }
    rowPowerSums(weights ? 1 : p, wide, out.subarray(row, row + band));
  }
}

/** Gives rows after the form's maps and step. One that does not suit the step gets a NaN. */
export function readerOf(points: Points, plan: Plan, Type: LanesType): (start: number, count: number) => Floats {
  const { width } = points;
  const { embed, form } = plan;
  const { map, step } = form;
  const [dataFor, imagesFor] = [reusable<Floats>(Type as Float64ArrayConstructor), reusable(Float64Array)];
  const [point, image] = [new Float64Array(embed ? width : 0), new Float64Array(embed ? plan.width : 0)];
  return (start, count) => {
    const stored = readsAsStored(plan) ? points.floats(start, count) : undefined;
    if (stored instanceof Type) return stored as Floats;
    const data = dataFor(count * width) as Float64Array;
    points.read(start, data);
    for (let at = 0; (map || step) && at < data.length; at += width) {
      map?.(data.subarray(at, at + width));
      if (step && !takeStep(step, data, at, at + width)) data[at] = NaN;
    }
    if (!embed) return data;
    const images = imagesFor(count * image.length);
    for (let row = 0; row < count; row++) {
      for (let i = 0; i < width; i++) point[i] = data[row * width + i];
      embed(point, image);
      for (let i = 0; i < image.length; i++) images[row * image.length + i] = image[i];
    }
    return images;
  };
}

/** Encodes points on demand, reading them in place where it can. A screen needs no `precise` lengths. */
export function sourceOf(points: Points, plan: Plan, Type: LanesType, precise: boolean): Source {
  const { term, form } = plan;
  if (term === 'bits') return (plan.packs ? memberSource : byteSource)(points, plan.width);
  const { outcome, secondTerm = term, weights } = form;
  const read = readerOf(points, plan, Type);
  const [knownFor, scalesFor, wideFor] = [reusable(Float64Array), reusable(Float64Array), reusable(Float64Array)];
  const floor = Type === Float32Array ? FLOOR_32 : floorOf(form);
  // The error of products, and of an embedding, grows with the rows' lengths.
  const needsLengths = outcome === 'negated' || form.embedding !== undefined;
  const known = needsLengths ? 'squares' : addsUp(form) ? 'magnitudes' : knownTerm(form);
  const mayMissNaN = form.step !== undefined || termRow(term).blind || termRow(secondTerm).blind;

  return (start, count) => {
    const data = read(start, count);
    let scales = unitScales(count);
    if (mayMissNaN) {
      scales = scalesFor(count);
      rowPowerSums(Infinity, data, scales);
      for (let i = 0; i < count; i++) scales[i] = scales[i] < Infinity ? 1 : NaN;
    }
    if (!known) return { data, scales, known: scales };
    const sums = knownFor(count);
    const p = known === 'squares' ? 2 : 1;
    if (weights || (precise && outcome === 'cosine' && Type === Float32Array))
      widenedSums(p, data, weights, sums, wideFor);
    else rowPowerSums(p, data, sums);
    for (let i = 0; i < count; i++) {
      if (outcome === 'cosine') sums[i] = inverseLength(sums[i], floor);
      else if (needsLengths) sums[i] = Math.sqrt(sums[i] + floor);
      else if (addsUp(form)) {
        const suits = takeStep('nonNegative', data as Float64Array, i * plan.width, (i + 1) * plan.width);
        if (!(suits && sums[i] < CEILING)) sums[i] = NaN;
      }
    }
    return { data, scales: outcome === 'cosine' ? sums : scales, known: sums };
  };
}
