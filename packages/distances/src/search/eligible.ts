// Which rows a search may give to which query.
import { NormkitError } from '@normkit/core';
import { allocateArray } from '@normkit/core/internal';
import { describe } from '@normkit/core/toolkit';
import type { Job } from '../rows/job.js';

/** The options by which both searches leave rows out. */
export interface RowChoice {
  /**
   * Which rows may be found: a test of a row's index, or one flag for each row. Indices stay those of all the rows.
   * A test is called at most once for a row, in no set order, and only for the rows that the search needs.
   */
  readonly filter?: ((row: number) => boolean) | ArrayLike<boolean | number> | undefined;
  /** Whether query i never gets row i, even among duplicates. There must be as many queries as rows. */
  readonly excludeSelf?: boolean | undefined;
}

const badOption = (message: string): NormkitError => new NormkitError('BAD_OPTION', message);

/** Throws unless `flags` holds a boolean or a number for each of `count` rows. */
export function checkFlags(flags: unknown, count: number): asserts flags is ArrayLike<boolean | number> {
  const { length } = Object(flags) as ArrayLike<unknown>;
  if (typeof flags !== 'object' || typeof length !== 'number') {
    throw badOption(`filter must be a function of a row's index, or a list of flags, not ${describe(flags)}.`);
  }
  if (length !== count) throw badOption(`filter has ${length} flags for ${count} rows. Give one flag for each row.`);
  for (let row = 0, end = ArrayBuffer.isView(flags) ? Math.min(count, 1) : count; row < end; row++) {
    const flag = (flags as ArrayLike<unknown>)[row];
    if (typeof flag === 'boolean' || typeof flag === 'number') continue;
    throw badOption(`filter has ${describe(flag)} at index ${row}. A flag is a boolean or a number.`);
  }
}

/** Throws unless `excludeSelf` is absent or a boolean, and fits so many queries and rows. */
export function checkExcludeSelf(excludeSelf: unknown, queries: number, rows: number): void {
  if (excludeSelf !== undefined && typeof excludeSelf !== 'boolean') {
    throw badOption(`excludeSelf must be true or false, not ${describe(excludeSelf)}.`);
  }
  if (!excludeSelf || queries === rows) return;
  throw new NormkitError(
    'SHAPE_MISMATCH',
    `excludeSelf pairs query i with row i, but there are ${queries} queries and ${rows} rows. Use filter to leave other rows out.`,
  );
}

const PASSES = 1;
const FAILS = 2;
const SAMPLE = 128;

/** The checked {@link RowChoice} of one search. */
export class Eligible {
  readonly excludesSelf: boolean;
  /** Whether a row passes the filter; undefined without one. */
  readonly passes: ((row: number) => boolean) | undefined;
  private readonly count: number;

  constructor({ a, b: { count } }: Job, { filter, excludeSelf }: RowChoice) {
    checkExcludeSelf(excludeSelf, a.count, count);
    this.excludesSelf = excludeSelf === true;
    this.count = count;
    if (typeof filter === 'function') this.passes = remembering(filter, count);
    else if (filter !== undefined) {
      checkFlags(filter, count);
      this.passes = (row) => !!filter[row];
    }
  }

  /** Whether the query may get the row. */
  admits(query: number, row: number): boolean {
    return !(this.excludesSelf && query === row) && (this.passes === undefined || this.passes(row));
  }

  /** How many rows every query can get, but no more than `wanted`. */
  cap(wanted: number): number {
    const { passes, count } = this;
    const enough = wanted + +this.excludesSelf;
    let found = passes ? 0 : Math.min(count, enough);
    for (let row = 0; passes && row < count && found < enough; row++) if (passes(row)) found++;
    return Math.max(0, found - +this.excludesSelf);
  }

  /** Roughly what share of the rows passes the filter. */
  share(): number {
    const { passes, count } = this;
    if (!passes || count === 0) return 1;
    let found = 0;
    // Steps of the golden ratio fall in with no period that a filter may have.
    for (let i = 0; i < SAMPLE; i++) if (passes(Math.floor(((i * 0.6180339887498949) % 1) * count))) found++;
    return found / SAMPLE;
  }

  /** The rows that pass the filter, in order. */
  list(): Int32Array {
    const { passes, count } = this;
    const rows = allocateArray(Int32Array, count, 'an index for each row');
    let found = 0;
    for (let row = 0; row < count; row++) if (!passes || passes(row)) rows[found++] = row;
    return rows.subarray(0, found);
  }
}

function remembering(test: (row: number) => unknown, count: number): (row: number) => boolean {
  const verdicts = allocateArray(Uint8Array, count, 'a flag for each row');
  return (row) => {
    if (verdicts[row] === 0) {
      const verdict = test(row);
      if (verdict instanceof Promise) throw badOption('filter gave a promise. Await the flags first, and pass those.');
      verdicts[row] = verdict ? PASSES : FAILS;
    }
    return verdicts[row] === PASSES;
  };
}
