// SciPy's functions of one pair of vectors.
import { distance, NormkitError, type Value } from '@normkit/core';
import { type FullName, type MetricOptions, metricOf } from './catalogue.js';
import { vectorOf } from './shapes.js';

/** The option that most metrics have. */
export type WeightOptions = Pick<MetricOptions, 'w'>;

function measure(name: FullName, u: Value, v: Value, options: MetricOptions | undefined): number {
  const [[first, width], [second]] = [vectorOf('u', u), vectorOf('v', v)];
  const metric = metricOf(name, options, width);
  if (typeof metric !== 'function') return distance(first, second, metric);
  const parameter = name === 'seuclidean' ? 'V' : 'VI';
  throw new NormkitError(
    'BAD_PARAMETER',
    `${name} of one pair needs ${parameter}. Pass it, or let cdist or pdist estimate it.`,
  );
}

/** Options, from either themselves or the one that SciPy also takes by position. */
function named(name: 'p' | 'V' | 'VI', given: unknown): MetricOptions | undefined {
  const isOptions = typeof given === 'object' && given !== null && (name === 'p' || name in given);
  return given === undefined || isOptions ? (given as MetricOptions | undefined) : { [name]: given };
}

/** Σ w|u − v| / Σ w|u + v|. */
export function braycurtis(u: Value, v: Value, options?: WeightOptions): number {
  return measure('braycurtis', u, v, options);
}

/** Σ w|u − v| / (|u| + |v|), where 0/0 is 0. */
export function canberra(u: Value, v: Value, options?: WeightOptions): number {
  return measure('canberra', u, v, options);
}

/** The largest |u − v| whose weight is not 0. */
export function chebyshev(u: Value, v: Value, options?: WeightOptions): number {
  return measure('chebyshev', u, v, options);
}

/** Σ w|u − v|. */
export function cityblock(u: Value, v: Value, options?: WeightOptions): number {
  return measure('cityblock', u, v, options);
}

/** `cosine` of two vectors, each less its weighted mean unless `centered` is false. */
export function correlation(u: Value, v: Value, options?: Pick<MetricOptions, 'w' | 'centered'>): number {
  return measure('correlation', u, v, options);
}

/** 1 − Σwuv / √(Σwu² Σwv²). */
export function cosine(u: Value, v: Value, options?: WeightOptions): number {
  return measure('cosine', u, v, options);
}

/** Dice's dissimilarity of two boolean vectors. */
export function dice(u: Value, v: Value, options?: WeightOptions): number {
  return measure('dice', u, v, options);
}

/** √Σ w(u − v)². */
export function euclidean(u: Value, v: Value, options?: WeightOptions): number {
  return measure('euclidean', u, v, options);
}

/** The share of coordinates, or of their weight, where u ≠ v. */
export function hamming(u: Value, v: Value, options?: WeightOptions): number {
  return measure('hamming', u, v, options);
}

/** Jaccard's dissimilarity of two boolean vectors. */
export function jaccard(u: Value, v: Value, options?: WeightOptions): number {
  return measure('jaccard', u, v, options);
}

/** √((u − v)ᵀ VI (u − v)), given VI or `{ VI }`. */
export function mahalanobis(u: Value, v: Value, VI: Value | { readonly VI: Value }): number {
  return measure('mahalanobis', u, v, named('VI', VI));
}

/** (Σ w|u − v|^p)^(1/p), given p or options. */
export function minkowski(u: Value, v: Value, options?: number | Pick<MetricOptions, 'p' | 'w'>): number {
  return measure('minkowski', u, v, named('p', options));
}

/** The Rogers-Tanimoto dissimilarity of two boolean vectors. */
export function rogerstanimoto(u: Value, v: Value, options?: WeightOptions): number {
  return measure('rogerstanimoto', u, v, options);
}

/** The Russell-Rao dissimilarity of two boolean vectors. */
export function russellrao(u: Value, v: Value, options?: WeightOptions): number {
  return measure('russellrao', u, v, options);
}

/** √Σ (u − v)² / V, given V or `{ V }`. */
export function seuclidean(u: Value, v: Value, V: Value | { readonly V: Value }): number {
  return measure('seuclidean', u, v, named('V', V));
}

/** The Sokal-Sneath dissimilarity of two boolean vectors. */
export function sokalsneath(u: Value, v: Value, options?: WeightOptions): number {
  return measure('sokalsneath', u, v, options);
}

/** Σ w(u − v)². */
export function sqeuclidean(u: Value, v: Value, options?: WeightOptions): number {
  return measure('sqeuclidean', u, v, options);
}

/** Yule's dissimilarity of two boolean vectors. */
export function yule(u: Value, v: Value, options?: WeightOptions): number {
  return measure('yule', u, v, options);
}
