// Dissimilarities of two sets, each a JavaScript Set or a vector in which anything but zero counts as true.

import { type Distance, defineDistance, type Floats, type Laws, NormkitError } from '@normkit/core';
import { defineForm } from '../../forms/define-form.js';
import type { PairSums } from '../../forms/definition.js';
import { isCount } from '../../support/counts.js';
import { DISTANCES } from './description.js';

/** How many positions there are, and in how many the first, the second and both are true. A NaN spoils `size`. */
export interface Counts {
  size: number;
  first: number;
  second: number;
  both: number;
}

/** What sets one metric of counts apart from another. */
export interface SetDefinition {
  readonly name: string;
  readonly laws: Laws;
  /** Whether the positions in neither set count, which two JavaScript Sets do not tell. */
  readonly needsUniverse?: boolean;
  /** The distance. `sum` counts the positions in exactly one of the sets, and `x` and `y` the members of each. */
  formula(counts: PairSums): number;
}

function mergeCounts(into: Counts, other: Counts): Counts {
  into.size += other.size;
  into.first += other.first;
  into.second += other.second;
  into.both += other.both;
  return into;
}

function addCounts(counts: Counts, x: Floats, y: Floats): Counts {
  let first = 0;
  let second = 0;
  let both = 0;
  for (let i = 0; i < x.length; i++) {
    const inFirst = +(x[i] !== 0);
    const inSecond = +(y[i] !== 0);
    first += inFirst;
    second += inSecond;
    both += inFirst & inSecond;
    if (Number.isNaN(x[i]) || Number.isNaN(y[i])) counts.size = NaN;
  }
  return mergeCounts(counts, { size: x.length, first, second, both });
}

/** The number of members that two JavaScript Sets share. */
export function countShared(a: ReadonlySet<unknown>, b: ReadonlySet<unknown>): number {
  if (a.size > b.size) return countShared(b, a);
  let shared = 0;
  for (const member of a) if (b.has(member)) shared++;
  return shared;
}

/** Defines a metric that is a formula of the counts. */
export function defineOfCounts({ name, laws, needsUniverse, formula }: SetDefinition): Distance<'entrywise'> {
  const finish = ({ size, first: x, second: y, both }: Counts): number =>
    Number.isNaN(size) ? NaN : formula({ sum: x + y - 2 * both, second: NaN, x, y, size });
  return defineDistance<Counts>({
    name,
    module: DISTANCES,
    laws,
    scaling: { of: 'pairs' },
    form: defineForm({ rows: 'members', term: 'unequal', known: 'magnitudes', finish: formula }),
    start: () => ({ size: 0, first: 0, second: 0, both: 0 }),
    isState: ({ size, first, second, both }) =>
      (isCount(size) || Number.isNaN(size)) &&
      isCount(both) &&
      isCount(first - both) &&
      isCount(second - both, size - first),
    stepBlock: addCounts,
    merge: mergeCounts,
    finish,
    measureSets(a, b) {
      if (needsUniverse) {
        throw new NormkitError(
          'UNSUPPORTED_VALUE',
          `${name} also counts what is in neither set, which a Set does not tell. Pass vectors with a place for every possible member, or use Jaccard or Dice.`,
        );
      }
      const both = countShared(a, b);
      return finish({ size: a.size + b.size - both, first: a.size, second: b.size, both });
    },
  });
}
