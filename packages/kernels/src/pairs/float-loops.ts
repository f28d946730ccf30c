// The one order, over float arrays.
import type { Floats } from '../floats.js';
import { type PairTerm, RunningSums, STEP } from './order.js';

const abs = Math.abs;
const max = Math.max;
const min = Math.min;

// biome-ignore format: a line for each vector and each term
function sumOfFloats(out: RunningSums, term: PairTerm, x: Floats, y: Floats): boolean {
  const whole = term === 'largest' ? 0 : x.length & -16;
  const kind = term === 'squares' ? 0 : term === 'magnitudes' ? 1 : term === 'products' ? 2 : 3;
  for (let start = 0; start < whole; start += 128) {
    const end = min(start + 128, whole);
    let sumRun = 0, xxRun = 0, yyRun = 0;
    for (let lane = 0; lane < 4; lane++) {
      let sum = 0, xx = 0, yy = 0;
      for (let i = start + lane; i < end; i += 16) {
        const d = x[i + 12], c = x[i + 8], b = x[i + 4], a = x[i], h = y[i + 12], g = y[i + 8], f = y[i + 4], e = y[i];
        if (kind === 0) sum += (a - e) * (a - e) + (b - f) * (b - f) + ((c - g) * (c - g) + (d - h) * (d - h));
        else if (kind === 1) sum += abs(a - e) + abs(b - f) + (abs(c - g) + abs(d - h));
        else {
          sum += a * e + b * f + (c * g + d * h);
          if (kind === 2) continue;
          xx += a * a + b * b + (c * c + d * d);
          yy += e * e + f * f + (g * g + h * h);
        }
      }
      sumRun += sum; xxRun += xx; yyRun += yy;
    }
    if (start === 0) out.begin(sumRun, xxRun, yyRun);
    else out.add(sumRun, xxRun, yyRun);
  }
  return whole === x.length || restOfFloats(out, term, x, y, whole);
}

/** Adds up, in turn, all from `start` on. */
// biome-ignore format: as above
function restOfFloats(out: RunningSums, term: PairTerm, x: Floats, y: Floats, start: number): boolean {
  const kind = term === 'squares' ? 0 : term === 'magnitudes' ? 1 : term === 'largest' ? 2 : 3;
  let sum = 0, xx = 0, yy = 0;
  for (let i = start; i < x.length; i++) {
    const a = x[i], b = y[i];
    if (kind === 0) sum += (a - b) * (a - b);
    else if (kind === 1) sum += abs(a - b);
    else if (kind === 2) sum = max(sum, abs(a - b));
    else { sum += a * b; xx += a * a; yy += b * b; }
  }
  if (start > 0) { sum += out.sum; xx += out.xx; yy += out.yy; }
  out.sum = sum; out.xx = xx; out.yy = yy;
  return true;
}

const sums = /* @__PURE__ */ new RunningSums();

/** The sums of a term over two float vectors of one length. The result is reused. */
export function sumsOfFloats(term: PairTerm, x: Floats, y: Floats): RunningSums {
  if (x.length <= STEP) restOfFloats(sums, term, x, y, 0);
  else sumOfFloats(sums, term, x, y);
  return sums;
}
