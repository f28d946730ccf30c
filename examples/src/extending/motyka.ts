// A metric of your own on the kernels: Motyka's distance, Σ max(x, y) / Σ(x + y), between rows of abundances.
import { type Distance, defineDistance } from '@normkit/core';
import { cdist, defineForm, nearest } from '@normkit/distances';

export const Motyka: Distance = defineDistance({
  name: 'Motyka',
  laws: { symmetric: true, nonNegative: true },
  // The definition, which has the last word.
  start: () => ({ larger: 0, both: 0 }),
  step: ({ larger, both }, x, y) => ({ larger: larger + Math.max(x, y), both: both + x + y }),
  merge: (a, b) => ({ larger: a.larger + b.larger, both: a.both + b.both }),
  finish: ({ larger, both }) => larger / both,
  ignoresZeros: true,
  // The same from sums that the kernels know, since max(x, y) = (x + y + |x − y|) / 2.
  form: defineForm({
    rows: 'nonNegative',
    term: 'magnitudes',
    known: 'magnitudes',
    finish: ({ sum, x, y }) => (x + y + sum) / (2 * (x + y)),
  }),
});

const sites = Array.from({ length: 20 }, (_, site) => [site, 20 - site, 4]);
console.log(`From the first site: ${cdist(sites[0], sites, Motyka).data.subarray(0, 4).join(' ')}`);
console.log(`Most like [5, 15, 4]: ${nearest([5, 15, 4], sites, { k: 3, metric: Motyka }).indices.data.join(' ')}`);
