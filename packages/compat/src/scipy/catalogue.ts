// SciPy's metrics by name, and the descriptor that each one's options ask for.
import { type Distance, Euclidean, NormkitError, type Value } from '@normkit/core';
import { checkOptions, describe } from '@normkit/core/toolkit';
import * as plain from '@normkit/distances';
import { byCovariance, byVariances, type Estimator } from './estimate.js';
import { checkedWeights, type Weigher, weighedBy } from './weighted/define.js';
import * as differences from './weighted/differences.js';
import * as directions from './weighted/directions.js';
import * as sets from './weighted/sets.js';

/** SciPy's keyword arguments, of which each metric takes its own. `null` stands for `None`. */
export interface MetricOptions {
  /** A weight ≥ 0 for each coordinate, which multiplies its term. */
  readonly w?: Value | null | undefined;
  /** The order of `minkowski`; 2 by default. */
  readonly p?: number | undefined;
  /** The variances of `seuclidean`. */
  readonly V?: Value | null | undefined;
  /** The inverse covariance matrix of `mahalanobis`. */
  readonly VI?: Value | null | undefined;
  /** Whether `correlation` subtracts the means; true by default. */
  readonly centered?: boolean | undefined;
}

interface Entry {
  readonly options: readonly (keyof MetricOptions)[];
  /** The descriptor, or where a parameter is left out, the way to estimate it. */
  make(options: MetricOptions, width: number): Distance | Estimator;
}

function weighable(unweighted: Distance, weigh: Weigher, key: unknown = weigh): Entry {
  return {
    options: ['w'],
    make: ({ w }, width) =>
      w === undefined || w === null ? unweighted : weighedBy(checkedWeights(w, width), weigh, key),
  };
}

function estimable(name: 'V' | 'VI', given: (parameter: Value) => Distance, estimator: Estimator): Entry {
  return {
    options: [name],
    make: ({ [name]: value }) => (value === undefined || value === null ? estimator : given(value)),
  };
}

const ofOrder = (unweighted: Distance, p: number): Entry =>
  weighable(unweighted, (weights) => differences.minkowski(weights, p), p);
const cosine = weighable(plain.Cosine, directions.cosine);
const correlation = weighable(plain.Correlation, directions.correlation);

const METRICS: Readonly<Record<FullName, Entry>> = {
  braycurtis: weighable(plain.BrayCurtis, differences.braycurtis),
  canberra: weighable(plain.Canberra, differences.canberra),
  chebyshev: weighable(plain.Chebyshev, differences.chebyshev),
  cityblock: ofOrder(plain.Manhattan, 1),
  correlation: {
    options: ['w', 'centered'],
    make(options, width) {
      const { centered = true } = options;
      if (typeof centered === 'boolean') return (centered ? correlation : cosine).make(options, width);
      throw new NormkitError('BAD_OPTION', `centered must be true or false, not ${describe(centered)}.`);
    },
  },
  cosine,
  dice: weighable(plain.Dice, sets.dice),
  euclidean: ofOrder(Euclidean, 2),
  hamming: weighable(plain.Hamming, differences.hamming),
  jaccard: weighable(plain.Jaccard, sets.jaccard),
  jensenshannon: { options: [], make: () => plain.JensenShannon },
  mahalanobis: estimable('VI', plain.Mahalanobis, byCovariance),
  minkowski: { options: ['p', 'w'], make: ({ p = 2, w }, width) => ofOrder(plain.Minkowski(p), p).make({ w }, width) },
  rogerstanimoto: weighable(plain.RogersTanimoto, sets.rogerstanimoto),
  russellrao: weighable(plain.RussellRao, sets.russellrao),
  seuclidean: estimable('V', plain.StandardizedEuclidean, byVariances),
  sokalsneath: weighable(plain.SokalSneath, sets.sokalsneath),
  sqeuclidean: weighable(plain.SquaredEuclidean, differences.sqeuclidean),
  yule: weighable(plain.Yule, sets.yule),
};

/** The name of a metric's function in SciPy. */
export type FullName =
  | 'braycurtis'
  | 'canberra'
  | 'chebyshev'
  | 'cityblock'
  | 'correlation'
  | 'cosine'
  | 'dice'
  | 'euclidean'
  | 'hamming'
  | 'jaccard'
  | 'jensenshannon'
  | 'mahalanobis'
  | 'minkowski'
  | 'rogerstanimoto'
  | 'russellrao'
  | 'seuclidean'
  | 'sokalsneath'
  | 'sqeuclidean'
  | 'yule';

/** A metric's name or one of SciPy's aliases for it, in any case. */
export type MetricName = FullName | (string & {});

const ALIASES: Partial<Record<FullName, readonly string[]>> = {
  chebyshev: ['chebychev', 'cheby', 'cheb', 'ch'],
  cityblock: ['cblock', 'cb', 'c'],
  correlation: ['co'],
  cosine: ['cos'],
  euclidean: ['euclid', 'eu', 'e'],
  hamming: ['matching', 'hamm', 'ha', 'h'],
  jaccard: ['jacc', 'ja', 'j'],
  jensenshannon: ['js'],
  mahalanobis: ['mahal', 'mah'],
  minkowski: ['pnorm', 'mi', 'm'],
  seuclidean: ['se', 's'],
  sqeuclidean: ['sqeuclid', 'sqe'],
};

const NAMES = Object.keys(METRICS) as FullName[];

/** The full name of a metric. Throws if there is none. */
export function fullName(metric: unknown): FullName {
  const lower = typeof metric === 'string' ? metric.toLowerCase() : '';
  const name = NAMES.find((full) => full === lower || ALIASES[full]?.includes(lower));
  if (name) return name;
  throw new NormkitError(
    'BAD_PARAMETER',
    `Unknown metric: ${describe(metric)}. Pass a function, or one of: ${NAMES.join(', ')}.`,
  );
}

/** The descriptor of a metric for points of some width, or the way to estimate it. `others` may be among the options. */
export function metricOf(
  name: FullName,
  options: MetricOptions | undefined,
  width: number,
  others: readonly string[] = [],
): Distance | Estimator {
  const entry = METRICS[name];
  checkOptions(options, [...entry.options, ...others]);
  return entry.make(options ?? {}, width);
}
