// What callers and workers put in Redis. A run has two keys of its own, its brief and its reports, and a job
// for each shard. Outputs go in the reports, since BullMQ would keep a job's return value among its events.
import type { BackendName } from '@normkit/core';
import type { Outcome } from '../errors.js';
import type { Candidates } from '../schedules/parts.js';
import type { Encoded } from '../transport/json.js';

/** Changes whenever a worker could misread a job of another release. */
export const PROTOCOL = 1;

/** What every shard of a run is measured by. It holds names and data, and never a module. */
export interface Brief {
  readonly backend: BackendName;
  readonly descriptor: Encoded;
  /** Present for `nearest`: the encoded tensor of queries, and k. */
  readonly search?: { readonly queries: Encoded; readonly k: number };
}

/** The data of a BullMQ job. */
export interface ShardJob {
  readonly protocol: number;
  readonly run: string;
  /** The shard's place in the list, by which a repeated report is recognised. */
  readonly index: number;
  /** The shard's path within the data folder. */
  readonly shard: string;
}

/** A worker's answer to a job. */
export interface Report {
  readonly index: number;
  readonly outcome: Outcome<Encoded>;
}

/** The output of `nearest` for one shard. */
export interface ShardCandidates extends Candidates {
  /** How many rows the shard has. */
  readonly rows: number;
}

/** The keys of a run: a string of JSON, and a stream with one field of JSON in each entry. */
export function keysOf(queue: string, run: string): { readonly brief: string; readonly reports: string } {
  return { brief: `normkit:${queue}:${run}:brief`, reports: `normkit:${queue}:${run}:reports` };
}
