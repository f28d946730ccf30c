// A query as 16-bit codes, and what its product with a row's codes proves about their distance.
//
// In the frame, a row is z = s·c + r and a query is y = t·d + u, where the codes c and d are whole numbers, so that
// p = c·d is exact. Write n = ‖s·c‖, m = ‖t·d‖ and f ≥ ‖u‖. The row's error is e ≥ (1 + 2⁻⁸)·‖r‖ + 2⁻¹²·n + 2⁻³⁶.
//
// Distances. The coded points are G apart, where G² = n² + m² − 2·s·t·p, and by the triangle inequality
// |‖z − y‖ − G| ≤ ‖r‖ + f. For unit rows ‖z − y‖² / 2 is the cosine distance, and the 2⁻³⁶ covers their scaling.
// So a row within B of the query has G ≤ L + ‖r‖ for L = B + f, that is n² − ‖r‖² − 2·s·t·p − 2·L·‖r‖ ≤ L² − m².
// The kernel tests this with e for ‖r‖, in float32. Its six roundings and that of the stored n² come to less than
// 2⁻¹⁹·(n² + m²) + 2⁻²¹·(L + e)², since |2·s·t·p| ≤ n² + m². Shrinking n² and m² by 2⁻¹⁹ pays for the first part, and
// the margins of L and e pay for the second.
//
// Products. Here the query is not moved, and a row x is origin + z / gain. By Cauchy–Schwarz,
// |z·y − s·t·p| ≤ ‖r‖·‖y‖ + n·f ≤ (‖r‖ + 2⁻¹³·n)·w, for w = max(‖y‖, 2¹³·f). That leaves (2⁻⁸·‖r‖ + 2⁻¹³·n)·w of e·w
// for the kernel's roundings and for the error of a single call, which are both within 2⁻¹⁸·(n + ‖r‖)·‖y‖.
// The origin's share of that last error is allowed for separately.
import type { Floats } from '@normkit/core';
import { CEILING, FLOOR, LARGEST_ELEMENT, LEAST_ERROR, SPARE } from '@normkit/kernels/internal';
import { type Framing, lengthOf, WIDEST_SCALE } from './framing.js';

const SHRINK = 1 - 2 ** -19;
const LARGEST_CODE = 32766;

/** The most that a single call is off: as a share of a distance, and of a product's lengths by precision. */
const SINGLE_CALL = { distance: 2 ** -17, float32: 2 ** -18, float64: 2 ** -38 };

/** Writes a row's place in the frame to `out`. It holds NaN if the row has no direction that can be trusted. */
function moveToFrame({ unit, origin, gain }: Framing, out: Float64Array): void {
  const length = unit ? lengthOf(out) : 1;
  const factor = length * length >= FLOOR && length * length <= CEILING ? 1 / length : NaN;
  for (let i = 0; i < out.length; i++) out[i] = (out[i] * factor - origin[i]) * gain;
}

/** What the probes of one search share. */
export class Probing {
  /** The keys between which the pair that was last bounded lies. */
  lower = NaN;
  upper = NaN;
  readonly tolerance: number;
  readonly originLength: number;
  readonly row: Float64Array;

  /** `narrow` tells whether a single call may work in float32, and no code of a row exceeds `largest`. */
  constructor(
    readonly framing: Framing,
    narrow: boolean,
    readonly largest: number,
  ) {
    this.tolerance = narrow ? SINGLE_CALL.float32 : SINGLE_CALL.float64;
    this.originLength = lengthOf(framing.origin);
    this.row = new Float64Array(framing.origin.length);
  }
}

/** One query. If it is doubtful its scale is NaN, which makes every row a hit. */
export class Probe {
  /** t, m² and f. */
  private scale = NaN;
  private size = NaN;
  private error = NaN;
  /** For products: w, and the key of the origin with how far that may be off. */
  private weight = NaN;
  private base = NaN;
  private baseError = NaN;

  /** Writes the query's codes to `codes`, which holds zeros. */
  constructor(
    private readonly shared: Probing,
    image: Floats,
    codes: Int16Array,
  ) {
    const { framing, row, originLength, tolerance } = shared;
    const { plan, byProduct, origin, gain } = framing;
    row.set(image);
    if (!byProduct) {
      moveToFrame(framing, row);
      this.round(codes, LEAST_ERROR, LARGEST_ELEMENT);
      // A map or a weight rounds each point in proportion to its own length, which is up to the origin's more.
      // A step may add an error of its own to a single call, on rows that are then no longer than 1.
      this.error += (2 ** -48 * originLength + (plan.form.step ? 2 ** -46 * Math.sqrt(row.length) : 0)) * gain;
      return;
    }
    this.round(codes, 1 / WIDEST_SCALE, WIDEST_SCALE);
    const length = Math.sqrt(this.size) + this.error;
    this.weight = Math.max(length, (2 * this.error) / SPARE);
    this.base = -row.reduce((sum, value, i) => sum + value * origin[i], 0);
    this.baseError = tolerance * originLength * length;
  }

  /** Writes the kernel's test for the rows whose key may be at most `bound`. */
  writeTest(bound: number, tests: Float32Array, at: number): void {
    const { framing, tolerance } = this.shared;
    if (framing.byProduct) {
      tests[at] = 0;
      tests[at + 1] = this.scale / this.weight;
      tests[at + 2] = 1;
      tests[at + 3] = ((bound - this.base + this.baseError) / this.weight) * framing.gain;
      return;
    }
    const radius = framing.unit ? Math.sqrt(2 * Math.max(bound + tolerance, 0)) : Math.max(bound, 0) * framing.gain;
    const reach = (1 + 4 * SINGLE_CALL.distance) * (radius + this.error);
    tests[at] = SHRINK;
    tests[at + 1] = 2 * this.scale;
    tests[at + 2] = 2 * reach;
    tests[at + 3] = reach * reach - SHRINK * this.size;
  }

  /** Bounds the key of the row whose facts are at `at`. Both ends are NaN if the pair is doubtful. */
  bound(facts: Float32Array, at: number, product: number): void {
    const { shared } = this;
    const { byProduct, unit, gain } = shared.framing;
    const estimate = facts[at] * this.scale * product;
    if (byProduct) {
      const margin = (facts[at + 2] * this.weight) / gain + this.baseError;
      shared.lower = this.base - estimate / gain - margin;
      shared.upper = this.base - estimate / gain + margin;
      return;
    }
    const sizes = facts[at + 1] + this.size;
    const error = facts[at + 2] + this.error;
    const least = Math.max(0, Math.sqrt(Math.max(0, (1 - 2 ** -22) * sizes - 2 * estimate)) - error);
    const most = Math.sqrt((1 + 2 ** -22) * sizes - 2 * estimate) + error;
    shared.lower = unit ? (least * least) / 2 - shared.tolerance : ((1 - SINGLE_CALL.distance) * least) / gain;
    shared.upper = unit ? (most * most) / 2 + shared.tolerance : ((1 + SINGLE_CALL.distance) * most) / gain;
  }

  /** Rounds the shared row to codes, as if its largest element were at least `least`. One above `most` is doubtful. */
  private round(codes: Int16Array, least: number, most: number): void {
    const { row, largest } = this.shared;
    let peak = least;
    let total = 0;
    for (let i = 0; i < row.length; i++) {
      const magnitude = Math.abs(row[i]);
      if (magnitude > peak) peak = magnitude;
      total += magnitude;
    }
    if (!(peak <= most && total < Infinity)) return;
    // No product with a row's codes may pass 2³¹, even if all of these round up.
    const scale = Math.max(peak / LARGEST_CODE, total / (2 ** 31 / largest - row.length));
    const inverse = 1 / scale;
    let squares = 0;
    let lost = 0;
    for (let i = 0; i < row.length; i++) {
      const exact = row[i] * inverse;
      const code = Math.floor(exact + 0.5);
      codes[i] = code;
      squares += code * code;
      lost += (exact - code) * (exact - code);
    }
    this.scale = scale;
    this.size = scale * scale * squares;
    // The last two terms cover the roundings on the way here, and an underflow in what was lost.
    this.error = scale * (1.001 * Math.sqrt(lost) + 2 ** -40 * (Math.sqrt(squares) + 1));
  }
}
