import type { Distance } from '@normkit/core';
import { type Job, jobOf } from '../rows/job.js';
import type { Rows } from '../rows/prepared.js';
import { sparingLongQueries } from '../sparse/long-queries.js';
import { Eligible, type RowChoice } from './eligible.js';
import type { Findings } from './findings.js';
import { checkRowCount } from './order.js';
import type { Rankings } from './ranking.js';

/** The checked arguments of a search: `a` holds the queries and `b` the rows. */
export interface Search extends Job {
  readonly eligible: Eligible;
}

/** A way to search. It changes no answer: it passes on only admitted pairs, with the distances of `between`. */
export interface Strategy {
  /** Offers `best` every row that may be among a query's nearest. */
  nearest(best: Rankings): void;
  /** Gives `findings` every pair that may lie within its radius. */
  within(findings: Findings): void;
}

/** Reads and checks what both searches take. */
export function searchOf(
  queries: Rows,
  rows: Rows,
  options: RowChoice & { readonly metric?: Distance | undefined },
): Search {
  const job = jobOf(queries, rows, options.metric);
  const { a, b, metric } = job;
  checkRowCount(b.count);
  return { a, b, metric, between: sparingLongQueries(job), eligible: new Eligible(job, options) };
}
