// Loops as a user who cares for speed would write them: without branches that data decides, and with no work per
// pair that could be done per row.
import type { Floats } from '@normkit/core';

type Pair = (x: Floats, y: Floats) => number;

/** Σxy. */
export function dotByHand(x: Floats, y: Floats): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += x[i] * y[i];
  return sum;
}

/** The cosine of the angle. */
export function cosineByHand(x: Floats, y: Floats): number {
  let [xy, xx, yy] = [0, 0, 0];
  for (let i = 0; i < x.length; i++) {
    xy += x[i] * y[i];
    xx += x[i] * x[i];
    yy += y[i] * y[i];
  }
  return xy / Math.sqrt(xx * yy);
}

// The same for rows of doubles, so that neither loop meets two types.
function product(x: Floats, y: Floats): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += x[i] * y[i];
  return sum;
}

function nanEuclidean(x: Floats, y: Floats): number {
  let sum = 0;
  let present = 0;
  for (let i = 0; i < x.length; i++) {
    const gap = x[i] - y[i];
    if (Number.isNaN(gap)) continue;
    sum += gap * gap;
    present++;
  }
  return Math.sqrt((sum * x.length) / present);
}

function soergel(x: Floats, y: Floats): number {
  let gaps = 0;
  let sums = 0;
  for (let i = 0; i < x.length; i++) {
    gaps += Math.abs(x[i] - y[i]);
    sums += x[i] + y[i];
  }
  return (2 * gaps) / (gaps + sums);
}

function tanimoto(x: Floats, y: Floats): number {
  let gaps = 0;
  let xy = 0;
  for (let i = 0; i < x.length; i++) {
    gaps += (x[i] - y[i]) * (x[i] - y[i]);
    xy += x[i] * y[i];
  }
  return gaps / (gaps + xy);
}

function chiSquared(x: Floats, y: Floats): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) {
    const size = x[i] + y[i];
    if (size > 0) sum += ((x[i] - y[i]) * (x[i] - y[i])) / size;
  }
  return sum;
}

function periodic(x: Floats, y: Floats, periods: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) {
    const half = periods[i] / 2;
    const gap = half - Math.abs(half - Math.abs(x[i] - y[i]));
    sum += gap * gap;
  }
  return Math.sqrt(sum);
}

function rootsOf(row: Floats): Floats {
  const sum = (row as Float64Array).reduce((total, value) => total + value, 0);
  return row.map((value) => Math.sqrt(value / sum));
}

/** All pairs of two lists of rows, under the metric of this name. Periodic points lie inside their box. */
export function byHand(name: string, periods: Float64Array): (a: Floats[], b: Floats[]) => Float64Array {
  const pairs: Record<string, Pair> = {
    NanEuclidean: nanEuclidean,
    Soergel: soergel,
    Tanimoto: tanimoto,
    ChiSquared: chiSquared,
    Bhattacharyya: (x, y) => -Math.log(product(x, y)),
    PeriodicEuclidean: (x, y) => periodic(x, y, periods),
  };
  const measure = pairs[name];
  return (...sides) => {
    const [a, b] = name === 'Bhattacharyya' ? sides.map((rows) => rows.map(rootsOf)) : sides;
    const out = new Float64Array(a.length * b.length);
    for (let i = 0; i < a.length; i++) for (let j = 0; j < b.length; j++) out[i * b.length + j] = measure(a[i], b[j]);
    return out;
  };
}
