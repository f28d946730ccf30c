import { defineNorm, Euclidean, KNorm, type Norm, norm, PNorm, Schatten, Sum, Sup, Weighted } from '@normkit/core';

/** A parameter and the stops of its slider. */
export interface Parameter {
  readonly name: string;
  readonly stops: readonly number[];
  readonly initial: number;
}

/** A descriptor on offer. */
export interface Choice {
  readonly label: string;
  readonly meaning: string;
  readonly parameter?: Parameter;
  make(value: number): Norm<'entrywise'>;
  /** The source of what `make` does. */
  code(value: number): string;
}

const FROM_ONE = [1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.8, 2, 2.25, 2.5, 3, 3.5, 4, 5, 6, 8, 12, 20, Infinity];
const POWERS = [0.5, 0.6, 0.7, 0.8, 0.9, ...FROM_ONE];

/** The descriptors on offer; the page opens with the first. */
export const CHOICES: readonly Choice[] = [
  {
    label: 'PNorm',
    meaning: 'The p-th root of |x|ᵖ + |y|ᵖ + |z|ᵖ. Below p = 1 the ball caves in, and the triangle inequality fails.',
    parameter: { name: 'p', stops: POWERS, initial: 4 },
    make: PNorm,
    code: (p) => `PNorm(${p})`,
  },
  {
    label: 'Euclidean',
    meaning: '√(x² + y² + z²): the length of a straight line, and the default.',
    make: () => Euclidean,
    code: () => 'Euclidean',
  },
  { label: 'Sum', meaning: '|x| + |y| + |z|: the way along a street grid.', make: () => Sum, code: () => 'Sum' },
  { label: 'Sup', meaning: 'max(|x|, |y|, |z|): only the largest counts.', make: () => Sup, code: () => 'Sup' },
  {
    label: 'KNorm',
    meaning: 'The sum of the k largest of |x|, |y| and |z|: from Sup at k = 1 to Sum at k = 3.',
    parameter: { name: 'k', stops: [1, 2, 3], initial: 2 },
    make: KNorm,
    code: (k) => `KNorm(${k})`,
  },
  {
    label: 'Weighted',
    meaning: 'The p-norm of (x, 2y, z): a step along y counts double.',
    parameter: { name: 'p', stops: POWERS, initial: 2 },
    make: (p) => Weighted(PNorm(p), [1, 2, 1]),
    code: (p) => `Weighted(PNorm(${p}), [1, 2, 1])`,
  },
  {
    label: 'Schatten',
    meaning: 'The p-norm of the singular values of [[x, y], [y, z]]: Nuclear at p = 1, Spectral at p = ∞.',
    parameter: { name: 'p', stops: FROM_ONE, initial: 1.2 },
    make: (p) =>
      defineNorm({
        name: 'SymmetricSchatten',
        measure: (v) =>
          norm(
            [
              [v.get(0), v.get(1)],
              [v.get(1), v.get(2)],
            ],
            Schatten(p),
          ),
      }),
    code: (p) => `defineNorm({
  name: 'SymmetricSchatten',
  measure: (v) => norm([[v.get(0), v.get(1)], [v.get(1), v.get(2)]], Schatten(${p})),
})`,
  },
];
