// The sum of a term between a sparse query and every row. It starts from the sums of both against zeros, which is all
// there is to a pair with nothing in common, and exchanges those two terms for the pair's at each shared column.
import { allocateArray, sumError } from '@normkit/core/internal';
import { type TermName, termRow } from '@normkit/kernels/internal';
import type { DeclaredForm } from '../forms/form.js';
import type { CompressedRows } from '../rows/compressed.js';
import type { Postings } from './postings.js';

const ROUNDING = 2 ** -53;

/** Sums as `high + low`, which for n terms err by at most 2n · ROUNDING² of them. */
export interface Totals {
  readonly high: Float64Array;
  readonly low: Float64Array;
}

const perRow = (count: number): Float64Array => allocateArray(Float64Array, count, 'a sum for each row');

/** Each row's sum of a term against zeros. Every term that sparse rows can use is symmetric. */
export function totalsOf({ starts, columns, values }: CompressedRows, term: TermName, form: DeclaredForm): Totals {
  const { of } = termRow(term);
  const { power = 0, weights } = form;
  const [high, low] = [perRow(starts.length - 1), perRow(starts.length - 1)];
  for (let row = 0; term !== 'products' && row < high.length; row++) {
    let sum = 0;
    let error = 0;
    for (let slot = starts[row]; slot < starts[row + 1]; slot++) {
      const value = values[slot];
      // Every cosine needs squares, which this spares a call.
      const plain = term === 'squares' ? value * value : of(value, 0, power);
      const addend = weights ? plain * weights[columns[slot]] : plain;
      if (term === 'largest') sum = Math.max(sum, addend);
      else {
        const next = sum + addend;
        const rest = error + sumError(sum, addend);
        sum = next + rest;
        error = sumError(next, rest);
      }
    }
    high[row] = sum;
    low[row] = error;
  }
  return { high, low };
}

/** Writes the sums of a query and rows with nothing in common, from those of each against zeros. */
function sumApart(keepsLargest: boolean, total: number, totals: Float64Array, floor: number, out: Float64Array): void {
  for (let row = 0; row < out.length; row++) {
    const sum = keepsLargest ? Math.max(total, totals[row]) : total + totals[row];
    const size = Math.abs(sum);
    out[row] = size >= floor && size < Infinity ? sum : NaN;
  }
}

/** Sums one term, other than products, between queries and indexed rows. */
export class TermSums {
  /** For each row, the number of the last call in which it shared a column with the query. */
  private readonly met: Float64Array;
  private calls = 0;
  private readonly shared: Int32Array;
  private readonly errors: Float64Array;

  /** A sum below `floor` is doubtful. */
  constructor(
    private readonly term: TermName,
    private readonly form: DeclaredForm,
    private readonly floor: number,
    private readonly postings: Postings,
    private readonly alone: Totals,
  ) {
    const count = alone.high.length;
    [this.met, this.errors] = [perRow(count), perRow(count)];
    this.shared = allocateArray(Int32Array, count, 'a place for each row');
  }

  /** Writes the sum between row `i` of `queries`, whose totals are `own`, and each row; NaN where it is in doubt. */
  sum(queries: CompressedRows, i: number, own: Totals, out: Float64Array): void {
    const { term, floor, errors, shared } = this;
    const { high } = this.alone;
    const total = own.high[i];
    sumApart(term === 'largest', total, high, floor, out);
    const count = this.exchange(queries, i, own, out);
    // The very terms that went into the totals come out, so cancellation exposes only the error of the compensated
    // sums, at most about steps² · ROUNDING² of the totals. It must stay below one rounding of the result.
    const steps = 3 * (queries.starts[i + 1] - queries.starts[i]) + 1024;
    for (let at = 0; at < count; at++) {
      const row = shared[at];
      const sum = out[row] + errors[row];
      const least = Math.max(floor, steps * steps * ROUNDING * (total + high[row]));
      out[row] = Math.abs(sum) >= least && Math.abs(sum) < Infinity ? sum : NaN;
    }
  }

  /** Takes in the shared columns, lists the rows that have any, and counts those. */
  private exchange({ starts, columns, values }: CompressedRows, i: number, own: Totals, out: Float64Array): number {
    const { term, postings, met, errors, shared } = this;
    const { high, low } = this.alone;
    const { of } = termRow(term);
    const { power = 0, weights } = this.form;
    const keepsLargest = term === 'largest';
    const call = ++this.calls;
    const total = own.high[i];
    let count = 0;
    for (let slot = starts[i]; slot < starts[i + 1]; slot++) {
      const x = values[slot];
      const list = x === 0 ? -1 : postings.listOf(columns[slot]);
      if (list < 0) continue;
      const weight = weights ? weights[columns[slot]] : 1;
      const xAlone = of(x, 0, power) * weight;
      for (let at = postings.starts[list]; at < postings.starts[list + 1]; at++) {
        const row = postings.rows[at];
        const y = postings.values[at];
        if (met[row] !== call) {
          met[row] = call;
          shared[count++] = row;
          errors[row] = keepsLargest ? 0 : sumError(total, high[row]) + (own.low[i] + low[row]);
        }
        const added = of(x, y, power) * weight;
        const yAlone = of(y, 0, power) * weight;
        // In order of size, so that swapping the sides changes no bit.
        const larger = Math.max(xAlone, yAlone);
        const smaller = Math.min(xAlone, yAlone);
        if (keepsLargest) {
          // A largest term that is taken out leaves no trace of the next.
          out[row] = larger === Math.max(total, high[row]) ? NaN : Math.max(out[row], added);
          continue;
        }
        const sum = out[row] - larger - smaller;
        errors[row] += sumError(out[row], -larger) + sumError(out[row] - larger, -smaller);
        errors[row] += sumError(sum, added);
        out[row] = sum + added;
      }
    }
    return count;
  }
}
