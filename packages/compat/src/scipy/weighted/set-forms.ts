// The metrics of sets from what the kernels sum: the weight in just one of two sets, that in each, and the whole.
import type { FormDefinition, PairSums } from '@normkit/distances';

const OF_MEMBERS = { rows: 'members', term: 'unequal', known: 'magnitudes' } as const;

function complement(row: Float64Array): void {
  for (let i = 0; i < row.length; i++) row[i] = Number.isNaN(row[i]) ? NaN : Number(row[i] === 0);
}

/** The forms that subtract nothing, and so need to know nothing of the weights. */
export const FORMS: Readonly<
  Record<'dice' | 'jaccard' | 'rogerstanimoto' | 'russellrao' | 'sokalsneath', FormDefinition>
> = {
  dice: { rows: 'nonNegative', term: 'unshared', known: 'magnitudes', finish: ({ sum, x, y }) => sum / (x + y) },
  jaccard: { ...OF_MEMBERS, finish: ({ sum, x, y }) => (sum === 0 ? 0 : (2 * sum) / (x + y + sum)) },
  rogerstanimoto: { ...OF_MEMBERS, finish: ({ sum, size }) => (2 * sum) / (size + sum) },
  // What is not in both sets is the union of their complements.
  russellrao: {
    ...OF_MEMBERS,
    rows: complement,
    finish: ({ sum, x, y, size }) => Math.min((x + y + sum) / (2 * size), 1),
  },
  sokalsneath: { ...OF_MEMBERS, finish: ({ sum, x, y }) => (4 * sum) / (x + y + 3 * sum) },
};

// The subtractions may magnify rounding errors this many times.
const MAGNIFICATION = 128;

/** Yule's form, all of whose four weights are found by subtraction. */
export function yuleForm(weights: Float64Array): FormDefinition {
  const lightest = weights.reduce((least, weight) => (weight > 0 ? Math.min(least, weight) : least), Infinity);
  const finish = ({ sum, x, y, size }: PairSums): number => {
    const total = x + y;
    const a = (sum + (x - y)) / 2;
    const b = (sum - (x - y)) / 2;
    const both = (total - sum) / 2;
    const neither = size - (total + sum) / 2;
    // A sum of weights is 0 or at least the lightest, which tells a true 0 from rounding.
    if (size * 1e-12 < lightest) {
      if (Math.min(a, b) < lightest / 2) return 0;
      if (Math.min(both, neither) < lightest / 2) return 2;
    }
    const pairs = both * neither + a * b;
    const loss = total / a + total / b + (total * neither + both * size) / pairs;
    return Math.min(a, b, both, neither) > 0 && loss <= MAGNIFICATION ? (2 * a * b) / pairs : NaN;
  };
  return { ...OF_MEMBERS, weights, finish };
}
