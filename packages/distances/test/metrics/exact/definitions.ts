// Each metric by its definition, in exact arithmetic. Two vectors are given as runs of `count` equal pairs `x`, `y`.
// A definition gives a number, or with it the size that its error is relative to.
import {
  abs,
  HALF,
  logOfRatio,
  max,
  min,
  minus,
  negate,
  ONE,
  over,
  plus,
  real,
  remainder,
  root,
  sign,
  square,
  TWO,
  times,
  toNumber,
  ZERO,
} from '../../../../../tests/support/real.js';

const partsOf = (value) => (typeof value === 'number' ? [real(value), ZERO] : [real(value.re), real(value.im)]);
const modulus = (re, im) => (sign(im) === 0 ? abs(re) : root(plus(square(re), square(im))));

/** The runs with their elements, and the sizes made of them, as exact numbers. */
export function exactRuns(runs) {
  return runs.map(({ x: first, y: second, count, parameter }) => {
    const [[x, xIm], [y, yIm]] = [partsOf(first), partsOf(second)];
    return {
      x,
      y,
      count: real(count),
      parameter: real(parameter),
      gap: modulus(minus(x, y), minus(xIm, yIm)),
      sum: modulus(plus(x, y), plus(xIm, yIm)),
      size: plus(modulus(x, xIm), modulus(y, yIm)),
    };
  });
}

const sum = (runs, term) => runs.reduce((total, run) => plus(total, times(run.count, term(run))), ZERO);
const count = (runs, holds) => toNumber(sum(runs, (run) => (holds(run) ? ONE : ZERO)));
const ratio = (top, bottom) =>
  sign(bottom) === 0 ? toNumber([BigInt(sign(top)), 0]) / 0 : toNumber(over(top, bottom));
const termOver = (top, bottom) => (sign(bottom) === 0 ? ZERO : over(top, bottom));
const squaredGaps = (runs) => sum(runs, ({ gap }) => square(gap));
const dot = (runs) => sum(runs, ({ x, y }) => times(x, y));
const absoluteDot = (runs) => sum(runs, ({ x, y }) => abs(times(x, y)));
const squares = (runs) => [sum(runs, ({ x }) => square(x)), sum(runs, ({ y }) => square(y))];
const cosine = (runs) => ratio(dot(runs), root(times(...squares(runs))));

function centred(runs) {
  const [size, xSum, ySum] = [() => ONE, ({ x }) => x, ({ y }) => y].map((term) => sum(runs, term));
  return runs.map((run) => ({ ...run, x: minus(times(size, run.x), xSum), y: minus(times(size, run.y), ySum) }));
}

function angle(runs) {
  const [along, lengths] = [dot(runs), times(...squares(runs))];
  const acute = Math.atan(ratio(root(minus(lengths, square(along))), abs(along)));
  return sign(along) < 0 ? Math.PI - acute : acute;
}

function dice(runs) {
  const bottom = sum(runs, ({ x, y }) => plus(x, y));
  const terms = sum(runs, ({ x, y }) => plus(abs(times(x, minus(ONE, y))), abs(times(y, minus(ONE, x)))));
  return { value: ratio(minus(bottom, times(TWO, dot(runs))), bottom), size: ratio(terms, bottom) };
}

/** `finish` of the sum of `term(p, q)` over two distributions. A term scales with its arguments. */
const ofDistributions = (term, finish) => (runs) => {
  const [xSum, ySum] = [sum(runs, ({ x }) => x), sum(runs, ({ y }) => y)];
  if (sign(xSum) === 0 || sign(ySum) === 0) return NaN;
  return finish(
    over(
      sum(runs, ({ x, y }) => term(times(x, ySum), times(y, xSum))),
      times(xSum, ySum),
    ),
  );
};

/** p ln(p / q) − (p − q). The second parts sum to zero over two distributions. */
function entropyTerm(p, q) {
  if (sign(p) === 0) return q;
  const gap = minus(p, q);
  if (Math.abs(ratio(gap, q)) < 1e-20) return over(square(gap), times(TWO, q));
  return minus(times(p, logOfRatio(p, q)), gap);
}

function mixtureTerm(p, q) {
  const middle = times(HALF, plus(p, q));
  return times(HALF, plus(entropyTerm(p, middle), entropyTerm(q, middle)));
}

const rootGapTerm = (p, q) => times(HALF, square(termOver(minus(p, q), plus(root(p), root(q)))));
const rootOf = (value) => toNumber(root(value));

function bhattacharyya(runs) {
  const unshared = ofDistributions(rootGapTerm, toNumber)(runs);
  if (!(unshared > 1e-20)) return unshared;
  const shared = sum(runs, ({ x, y }) => root(times(x, y)));
  const whole = root(
    times(
      sum(runs, ({ x }) => x),
      sum(runs, ({ y }) => y),
    ),
  );
  return sign(shared) === 0 ? Infinity : toNumber(logOfRatio(whole, shared));
}

function wrappedGap({ gap, parameter: period }) {
  const rest = remainder(gap, period);
  return min(rest, minus(period, rest));
}

const ofCounts = (formula) => (runs) => {
  const tally = (inX, inY) => count(runs, ({ x, y }) => (sign(x) !== 0) === inX && (sign(y) !== 0) === inY);
  const [t, a, b, f] = [tally(true, true), tally(true, false), tally(false, true), tally(false, false)];
  return formula({ t, a, b, f, u: a + b, n: t + a + b + f });
};

/** Those that take complex numbers too. A number after the name is the metric's parameter. */
export const OF_ANY = {
  Euclidean: (runs) => rootOf(squaredGaps(runs)),
  Manhattan: (runs) => toNumber(sum(runs, ({ gap }) => gap)),
  Chebyshev: (runs) => toNumber(runs.map(({ gap }) => gap).reduce(max)),
  'Minkowski 3': (runs) =>
    toNumber(
      root(
        sum(runs, ({ gap }) => times(gap, gap, gap)),
        3,
      ),
    ),
  'Minkowski 1.5': (runs) =>
    toNumber(
      square(
        root(
          sum(runs, ({ gap }) => times(gap, root(gap))),
          3,
        ),
      ),
    ),
  'Minkowski 0.5': (runs) => toNumber(square(sum(runs, ({ gap }) => root(gap)))),
  SquaredEuclidean: (runs) => toNumber(squaredGaps(runs)),
  StandardizedEuclidean: (runs) => rootOf(sum(runs, ({ gap, parameter }) => over(square(gap), parameter))),
  NanEuclidean: (runs) => rootOf(squaredGaps(runs)),
  BrayCurtis: (runs) =>
    ratio(
      sum(runs, ({ gap }) => gap),
      sum(runs, (run) => run.sum),
    ),
  Canberra: (runs) => toNumber(sum(runs, ({ gap, size }) => termOver(gap, size))),
  Hamming: (runs) => count(runs, ({ gap }) => sign(gap) > 0) / count(runs, () => true),
};

/** Those that take real numbers. */
export const OF_REALS = {
  Cosine: (runs) => ({ value: 1 - cosine(runs), size: 1 }),
  Correlation: (runs) => ({ value: 1 - cosine(centred(runs)), size: 1 }),
  Angular: angle,
  NegativeDot: (runs) => ({ value: toNumber(negate(dot(runs))), size: toNumber(absoluteDot(runs)) }),
  Tanimoto: (runs) => toNumber(termOver(squaredGaps(runs), minus(plus(...squares(runs)), dot(runs)))),
  PeriodicEuclidean: (runs) => rootOf(sum(runs, (run) => square(wrappedGap(run)))),
  Jaccard: ofCounts(({ t, u }) => u && u / (t + u)),
  RogersTanimoto: ofCounts(({ n, u }) => (2 * u) / (n + u)),
  RussellRao: ofCounts(({ n, t }) => (n - t) / n),
  SokalSneath: ofCounts(({ t, u }) => (2 * u) / (t + 2 * u)),
  Yule: ofCounts(({ t, a, b, f }) => a * b && (2 * a * b) / (t * f + a * b)),
};

/** Those that take numbers that are not negative. */
export const OF_WEIGHTS = {
  Dice: dice,
  Soergel: (runs) =>
    toNumber(
      termOver(
        sum(runs, ({ gap }) => gap),
        sum(runs, ({ x, y }) => max(x, y)),
      ),
    ),
  ChiSquared: (runs) => toNumber(sum(runs, (run) => termOver(square(run.gap), run.sum))),
  Bhattacharyya: bhattacharyya,
  Hellinger: ofDistributions(rootGapTerm, rootOf),
  JensenShannon: ofDistributions(mixtureTerm, rootOf),
  KullbackLeibler: (runs) => {
    const isDefined = runs.some(({ y }) => sign(y) > 0);
    const isInfinite = isDefined && runs.some(({ x, y }) => sign(x) > 0 && sign(y) === 0);
    return isInfinite ? Infinity : ofDistributions(entropyTerm, toNumber)(runs);
  },
};

/** √(xᴴ·M·x), for a real matrix as rows. */
export function rootOfForm(matrix, x) {
  const parts = x.map(partsOf);
  const products = matrix.flatMap((row, i) =>
    row.flatMap((entry, j) => [0, 1].map((part) => times(real(entry), parts[i][part], parts[j][part]))),
  );
  return rootOf(max(products.reduce(plus), ZERO));
}

/** Σxy, Σ|xy| and the cosine. */
export const similaritiesOf = (runs) => ({
  product: toNumber(dot(runs)),
  terms: toNumber(absoluteDot(runs)),
  cosine: cosine(runs),
});
