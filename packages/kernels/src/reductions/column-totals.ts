/** Running power sums of several columns, compensated so that the number of parts does not matter. */
export class ColumnTotals {
  private readonly errors: Float64Array;

  /** Starts from zero and keeps the totals in `sums`. An infinite `p` keeps maxima. */
  constructor(
    private readonly p: number,
    private readonly sums: Float64Array,
  ) {
    sums.fill(0);
    this.errors = new Float64Array(sums.length);
  }

  /** Takes in one partial result per column. */
  add(parts: Float64Array): void {
    const { p, sums, errors } = this;
    for (let i = 0; i < sums.length; i++) {
      const addend = parts[i] - errors[i];
      const next = p === Infinity ? Math.max(sums[i], parts[i]) : sums[i] + addend;
      errors[i] = next - sums[i] - addend;
      sums[i] = next;
    }
  }
}
