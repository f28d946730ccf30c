// Each descriptor beside the statements that a user would write for it.
import {
  type Distance,
  Euclidean,
  KNorm,
  MaxColumnSum,
  MaxRowSum,
  Mixed,
  PNorm,
  Sum,
  Sup,
  Weighted,
} from '@normkit/core';
import * as metrics from '@normkit/distances';

/**
 * A descriptor and its loop. A pass sees the pair `x` and `y`, the magnitude `m` of their gap (or of `x` alone), its
 * square `q`, and `w`, the weight of the position. `$a` to `$e` are running values that start at 0, and `n` is the count.
 */
export interface Formula {
  readonly name: string;
  make(weights: Float64Array): Distance;
  readonly passes: readonly string[];
  readonly result: string;
  /** Whether it is meant for zeros and ones. */
  readonly bits?: boolean;
  /** Whether it measures vectors only. */
  readonly vectors?: boolean;
  /** For a norm of a matrix, the axis that the passes run along. The largest of their results is the answer. */
  readonly largestAlong?: number;
}

function formula(descriptor: Distance, passes: string | string[], result: string, more?: Partial<Formula>): Formula {
  return { name: String(descriptor), make: () => descriptor, passes: [passes].flat(), result, ...more };
}

function weighted(name: string, make: Formula['make'], pass: string, result: string): Formula {
  return { name, make, passes: [pass], result, vectors: true };
}

const ROOT = 'Math.sqrt($a)';
const MOMENTS = '$a += x * y; $b += x * x; $c += y * y;';
const COSINE = '$a / Math.sqrt($b * $c)';
const TOP_THREE = 'if (m > $c) { $c = Math.min(m, $b); $b = Math.max($b, Math.min(m, $a)); $a = Math.max($a, m); }';

const ofSets = (descriptor: Distance, result: string): Formula =>
  formula(descriptor, '$a += x * y; $b += x * (1 - y); $c += y * (1 - x);', result, { bits: true });

const ofShares = (descriptor: Distance, term: string, result: string): Formula =>
  formula(descriptor, ['$b += x; $c += y;', `const p = x / $b, r = y / $c; ${term}`], result);

/** The descriptors that have an obvious loop. Manhattan, Chebyshev and Minkowski are Sum, Sup and PNorm. */
export const FORMULAS: readonly Formula[] = [
  formula(Euclidean, '$a += q;', ROOT),
  formula(Sum, '$a += m;', '$a'),
  formula(Sup, 'if (m > $a) $a = m;', '$a'),
  formula(PNorm(3), '$a += q * m;', 'Math.cbrt($a)'),
  formula(PNorm(2.5), '$a += m ** 2.5;', '$a ** 0.4'),
  formula(KNorm(3), TOP_THREE, '$a + $b + $c'),
  formula(MaxColumnSum, '$a += m;', '$a', { largestAlong: 0 }),
  formula(MaxRowSum, '$a += m;', '$a', { largestAlong: 1 }),
  formula(Mixed(Euclidean, Sup), '$a += q;', ROOT, { largestAlong: 0 }),
  weighted('Weighted', (weights) => Weighted(Euclidean, weights), '$a += q * w * w;', ROOT),
  weighted('StandardizedEuclidean', metrics.StandardizedEuclidean, '$a += q / w;', ROOT),
  formula(metrics.SquaredEuclidean, '$a += q;', '$a'),
  formula(metrics.Cosine, MOMENTS, `1 - ${COSINE}`),
  formula(metrics.Angular, MOMENTS, `Math.acos(Math.min(${COSINE}, 1))`),
  formula(metrics.NegativeDot, '$a += x * y;', '-$a'),
  formula(
    metrics.Correlation,
    `${MOMENTS} $d += x; $e += y;`,
    '1 - (n * $a - $d * $e) / Math.sqrt((n * $b - $d * $d) * (n * $c - $e * $e))',
  ),
  formula(metrics.BrayCurtis, '$a += m; $b += Math.abs(x + y);', '$a / $b'),
  formula(metrics.Canberra, 'if (m > 0) $a += m / (Math.abs(x) + Math.abs(y));', '$a'),
  formula(metrics.Hamming, '$a += +(x !== y);', '$a / n', { bits: true }),
  ofSets(metrics.Jaccard, '$b + $c && ($b + $c) / ($a + $b + $c)'),
  ofSets(metrics.Dice, '($b + $c) / (2 * $a + $b + $c)'),
  ofSets(metrics.RogersTanimoto, '2 * ($b + $c) / (n + $b + $c)'),
  ofSets(metrics.RussellRao, '(n - $a) / n'),
  ofSets(metrics.SokalSneath, '2 * ($b + $c) / ($a + 2 * ($b + $c))'),
  ofSets(metrics.Yule, '$b * $c && 2 * $b * $c / ($a * (n - $a - $b - $c) + $b * $c)'),
  ofShares(metrics.Hellinger, '$a += (Math.sqrt(p) - Math.sqrt(r)) ** 2 / 2;', ROOT),
  ofShares(metrics.KullbackLeibler, 'if (p !== 0) $a += p * Math.log(p / r);', '$a'),
  ofShares(
    metrics.JensenShannon,
    'if (p !== 0) $a += p * Math.log(2 * p / (p + r)) / 2; if (r !== 0) $a += r * Math.log(2 * r / (p + r)) / 2;',
    ROOT,
  ),
];
