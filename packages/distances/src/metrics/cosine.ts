import { type Distance, defineDistance } from '@normkit/core';
import { defineForm } from '../forms/define-form.js';
import { DISTANCES, SEMIMETRIC } from './support/description.js';
import {
  addMoments,
  areMoments,
  cosineDistance,
  cosineOfMoments,
  emptyMoments,
  type Moments,
  mergeMoments,
} from './support/moments.js';

/** 1 − Σxy / (‖x‖ ‖y‖), from 0 to 2. It is exactly 0 for a vector and itself, and NaN for a zero vector. */
export const Cosine: Distance<'entrywise'> = /* @__PURE__ */ defineDistance<Moments>({
  name: 'Cosine',
  module: DISTANCES,
  laws: SEMIMETRIC,
  scaling: { of: 'each', degree: 0 },
  form: /* @__PURE__ */ defineForm({ term: 'products', outcome: 'cosine' }),
  start: emptyMoments,
  isState: areMoments,
  stepBlock: addMoments,
  merge: mergeMoments,
  finish: (moments) => cosineDistance(cosineOfMoments(moments)),
  ignoresZeros: true,
});
