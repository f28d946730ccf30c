// What is summed over the coordinates of a pair. This table is both the JavaScript backend's terms and the list
// that the build holds the others to: each needs a class of its name in assembly/terms.ts and native's shared/terms.h.
import { countBits } from './count-bits.js';

/** One term, and what its users must know of it. */
export interface TermRow {
  /** The term of one coordinate, which is 0 for two zeros. `c` is the power for `powers`, and half the period for a `periodic` term. */
  readonly of: (x: number, y: number, c: number) => number;
  /** Scaling both elements by w ≥ 0 scales the term by this power of w, if there is one. */
  readonly degree?: number;
  /** Whether it is also compiled for float32, in which it keeps its accuracy. */
  readonly narrow?: true;
  /** Whether it is so much arithmetic that a register tile would save nothing. */
  readonly heavy?: true;
  /** Whether a small one may underflow, so that only a sum in the safe range can be trusted. */
  readonly underflows?: true;
  /** Whether vector code may step over a NaN, so that rows must be checked first. */
  readonly blind?: true;
  /** Whether each coordinate has a period, in place of a weight. */
  readonly periodic?: true;
}

const abs = Math.abs;

/** `top / size`, which is 0 for a size of 0, and NaN for one that has overflowed. */
const share = (top: number, size: number): number => (size === 0 ? 0 : top / size + (size - size));

function raise(base: number, p: number): number {
  if (p > 64 || 2 * p !== Math.floor(2 * p)) return base ** p;
  let power = p === Math.floor(p) ? 1 : Math.sqrt(base);
  for (let bits = p | 0, square = base; bits > 0; bits >>= 1, square *= square) {
    if (bits & 1) power *= square;
  }
  return power;
}

function divergence(x: number, y: number): number {
  if (x === 0) return y;
  const skew = (x - y) / (x + y);
  if (!(abs(skew) < 0.2)) return x * Math.log(x / y) - (x - y);
  // The series of (atanh s − s) / s³, whose closed form would cancel.
  let series = 0;
  for (let power = 23; power >= 3; power -= 2) series = series * (skew * skew) + 1 / power;
  return skew * (x - y + 2 * x * skew * skew * series);
}

// Neither difference from the half period rounds unless the gap is large.
const wrappedGap = (x: number, y: number, half: number): number =>
  Math.min(abs(x - y), half - abs(x) + (half - abs(y)));

/** Every term. Compiled kernels know one by its place here, so a new one goes last. */
export const TERM_TABLE = {
  /** (x − y)² */
  squares: { of: (x, y) => (x - y) * (x - y), degree: 2, narrow: true, underflows: true },
  /** |x − y| */
  magnitudes: { of: (x, y) => abs(x - y), degree: 1, narrow: true },
  /** |x − y|, of which the largest is kept in place of a sum. */
  largest: { of: (x, y) => abs(x - y), degree: 1, narrow: true, blind: true },
  /** x·y */
  products: { of: (x, y) => x * y, degree: 2, narrow: true, underflows: true },
  /** The bits in which two words differ. */
  bits: { of: (x, y) => countBits(x ^ y) },
  /** |x − y|³ */
  cubes: { of: (x, y) => (x - y) * (x - y) * abs(x - y), degree: 3, underflows: true },
  /** |x − y|^p */
  powers: { of: (x, y, p) => raise(abs(x - y), p), heavy: true, underflows: true },
  /** |x + y| */
  sums: { of: (x, y) => abs(x + y), degree: 1 },
  /** min(x, y) */
  smaller: { of: (x, y) => Math.min(x, y), degree: 1, blind: true },
  /** 1 where x ≠ y. */
  unequal: { of: (x, y) => +(x !== y), degree: 0, blind: true },
  /** x(1 − y) + y(1 − x) */
  unshared: { of: (x, y) => x * (1 - y) + y * (1 - x) },
  /** |x − y| / (|x| + |y|), where 0/0 is 0. */
  ratios: { of: (x, y) => share(abs(x - y), abs(x) + abs(y)), degree: 0 },
  /** (x − y)² / (x + y), where 0/0 is 0. */
  chiSquares: { of: (x, y) => (x - y) * share(x - y, x + y), degree: 1, underflows: true },
  /** x ln(x / y) − (x − y), which is never negative, for x and y that are 0 or from 1e-290 to 1. */
  divergences: { of: divergence, heavy: true, underflows: true },
  /** x ln(x / m) + y ln(y / m) for m = (x + y) / 2, likewise. As two divergences, it forgives the rounding of m. */
  mixtures: { of: (x, y) => divergence(x, (x + y) / 2) + divergence(y, (x + y) / 2), heavy: true, underflows: true },
  /** The square of the gap the short way round, for x and y within half a period of 0. */
  wrappedSquares: { of: (x, y, half) => wrappedGap(x, y, half) ** 2, periodic: true, underflows: true },
  /** (x − y)², or 0 where either is NaN. */
  presentSquares: {
    of: (x, y) => (Number.isNaN(x) || Number.isNaN(y) ? 0 : (x - y) * (x - y)),
    degree: 2,
    underflows: true,
  },
  /** 1 where either is NaN. */
  missing: { of: (x, y) => +(Number.isNaN(x) || Number.isNaN(y)) },
  /** (√x − √y)² of shares, with one root and no cancellation. */
  rootGaps: { of: (x, y) => (x - y) * share(x - y, x + y + 2 * Math.sqrt(x * y)), heavy: true, underflows: true },
} satisfies Record<string, TermRow>;

/** The name of a term. */
export type TermName = keyof typeof TERM_TABLE;

/** The terms' names, in the order of their codes. */
export const TERM_NAMES: readonly TermName[] = /* @__PURE__ */ Object.keys(TERM_TABLE) as TermName[];

/** What is known of a term. */
export function termRow(name: TermName): TermRow {
  return TERM_TABLE[name];
}

/** The name of a term's class in the compiled backends. */
export function classOf(name: TermName): string {
  return name[0].toUpperCase() + name.slice(1);
}
