// A sum without any rounding, which is therefore the same in every order and however it is split.
import type { Floats } from '@normkit/kernels';
import type { Ratio } from '../../protocol/element.js';
import { Expression } from '../../read/expression.js';
import { ratioOf } from '../../read/values/arithmetic.js';
import { asComplex, isOpaque, magnitudeOf, type Scalar, toScalar } from '../../read/values/elements.js';
import { denseGrid } from '../../read/views/grid.js';
import { NormkitError } from '../../support/errors.js';
import { exponentOf, productError, sumError } from '../../support/rounding.js';
import { BLOCK, borrow, release } from '../../support/scratch.js';
import { commonDivisor, nearestDouble, roundToOdd } from './big.js';
import type { Term, Totalling } from './totalling.js';

// Every product of two doubles is a multiple of 2^-2148.
const FRACTION_BITS = 2148;

/** Whether a factor's products, and what rounding takes from them, are far inside the range of doubles. */
const isModerate = (factor: number): boolean => factor === 0 || (Math.abs(factor) > 1e-120 && Math.abs(factor) < 1e120);

const plus = ([a, b]: Ratio, [c, d]: Ratio): Ratio => [a * d + c * b, b * d];
const minus = (x: Ratio, [c, d]: Ratio): Ratio => plus(x, [-c, d]);
const times = ([a, b]: Ratio, [c, d]: Ratio): Ratio => [a * c, b * d];
const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);

/** The exact real and imaginary parts of an element; undefined if it has none. */
function partsOf(element: unknown): [Ratio, Ratio] | undefined {
  const scalar = toScalar(element) as Scalar;
  if (isOpaque(scalar)) return undefined;
  const { re, im } = asComplex(scalar);
  const [real, imaginary] = [ratioOf(element) ?? ratioOf(re), ratioOf(im)];
  return real && imaginary && [real, imaginary];
}

/** Stands for `top / bottom · 2^-2148`, unless `infinite`, the sum of the terms that are not finite, is non-zero. */
export class ExactSum implements Totalling {
  constructor(
    private readonly term: Term,
    public top = 0n,
    public bottom = 1n,
    public infinite = 0,
  ) {}

  /** Adds `top / bottom · 2^-2148`. Only fractions such as 1/3 make the sum's own denominator grow. */
  add(top: bigint, bottom: bigint): void {
    if (top % bottom === 0n) {
      this.top += (top / bottom) * this.bottom;
      return;
    }
    const shared = commonDivisor(magnitude(this.bottom), magnitude(bottom)) * (bottom < 0n ? -1n : 1n);
    this.top = this.top * (bottom / shared) + top * (this.bottom / shared);
    this.bottom *= bottom / shared;
  }

  private addRatio([top, bottom]: Ratio): void {
    this.add(top << BigInt(FRACTION_BITS), bottom);
  }

  /** Adds doubles in slices of their leading bits, each of which sums exactly (Rump). It uses them up. */
  private addAll(terms: Float64Array, length: number): void {
    for (let count = length, kept = 0; count > 0; count = kept, kept = 0) {
      let largest = 0;
      for (let i = 0; i < count; i++) largest = Math.max(largest, Math.abs(terms[i]));
      const shift = 1.5 * 2 ** (exponentOf(largest) + 16);
      let sum = 0;
      for (let i = 0; i < count; i++) {
        const high = terms[i] + shift - shift;
        sum += high;
        terms[kept] = terms[i] - high;
        if (terms[kept] !== 0) kept++;
      }
      this.addRatio(ratioOf(sum) as Ratio);
    }
  }

  addBlock(x: Floats, y: Floats | undefined): void {
    const { term } = this;
    const scratch = borrow();
    const terms = scratch.first(BLOCK);
    let count = 0;
    const addProduct = (a: number, b: number): void => {
      if (a === 0 || b === 0) return;
      terms[count++] = a * b;
      terms[count++] = productError(a, b);
    };
    for (let i = 0; i < x.length; i++) {
      const other = y === undefined ? 0 : y[i];
      // For a gap, the difference and what its rounding took.
      const a = term === 'product' ? x[i] : x[i] - other;
      const b = term === 'product' ? other : sumError(x[i], -other);
      if (!(isModerate(a) && isModerate(b))) this.addElements(x[i], other);
      else if (term === 'product') addProduct(a, b);
      else {
        addProduct(a, term === 'gap' ? Math.sign(a) : a);
        addProduct(b, term === 'gap' ? Math.sign(a) : 2 * a);
        if (term !== 'gap') addProduct(b, b);
      }
      if (count <= BLOCK - 6) continue;
      this.addAll(terms, count);
      count = 0;
    }
    this.addAll(terms, count);
    release(scratch);
  }

  addElements(x: unknown, y: unknown): void {
    const [a, b] = [partsOf(x), partsOf(y)];
    if (this.term === 'product') {
      const [first, second] = [toScalar(x), toScalar(y)];
      if (typeof first !== 'number' || typeof second !== 'number') {
        throw new NormkitError('BAD_ELEMENT', 'An element is not real, but only real numbers can be used here.');
      }
      if (a && b) this.addRatio(times(a[0], b[0]));
      else this.infinite += first * second;
    } else if (a && b) this.addGap(minus(a[0], b[0]), minus(a[1], b[1]));
    else {
      const gap = magnitudeOf(new Expression(denseGrid([x], []), denseGrid([y], [])).scalar(0));
      if (gap < Infinity) this.addElements(gap, 0);
      else this.infinite += gap;
    }
  }

  private addGap(real: Ratio, imaginary: Ratio): void {
    if (this.term === 'gap' && imaginary[0] === 0n) {
      this.addRatio([magnitude(real[0]), magnitude(real[1])]);
      return;
    }
    const square = plus(times(real, real), times(imaginary, imaginary));
    // A modulus may be irrational. It is then cut a thousand bits below the smallest double, the same way everywhere.
    if (this.term === 'gap') this.add(roundToOdd(...square, true, FRACTION_BITS), 1n);
    else this.addRatio(square);
  }

  /** The double nearest to the sum, or to its square root. */
  nearest(root: boolean): number {
    if (this.infinite !== 0) return this.infinite;
    const size = nearestDouble(magnitude(this.top), this.bottom << BigInt(FRACTION_BITS), root);
    return this.top < 0n ? -size : size;
  }
}
