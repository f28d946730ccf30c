import { NormkitError } from '@normkit/core';
import { checkOptions } from '@normkit/core/toolkit';
import { badOption, isCount } from './errors.js';

/** How much a reader accepts from a file. `Infinity` lifts a limit. */
export interface Limits {
  /** The longest `.npy` header; 1 MiB by default. */
  readonly maxHeaderBytes?: number | undefined;
  /** The most axes; 32 by default, which is as many as the core measures. */
  readonly maxRank?: number | undefined;
  /** The most that the compressed arrays read from one archive may inflate to, in all; 1 GiB by default. */
  readonly maxInflatedBytes?: number | undefined;
}

/** The option of the readers that can give text. */
export interface TextOptions {
  /** Whether to read text arrays, NumPy's `U` and `S`, instead of refusing them. */
  readonly strings: boolean | undefined;
}

/** All that a reader of one array may be told. */
export type NpyReadOptions = Limits & Partial<TextOptions>;

const DEFAULTS = { maxHeaderBytes: 1_048_576, maxRank: 32, maxInflatedBytes: 1_073_741_824 };
const NAMES = ['maxHeaderBytes', 'maxRank', 'maxInflatedBytes'] as const;

/** Throws `BAD_OPTION` unless `options` has only valid limits and the `others`. */
export function checkLimits(options: NpyReadOptions | undefined, others: readonly string[] = []): void {
  if (options === undefined) return;
  checkOptions(options, [...others, ...NAMES]);
  const { strings = false } = options;
  if (typeof strings !== 'boolean') throw badOption('strings', 'true or false', strings);
  for (const name of NAMES) {
    const limit = options[name];
    if (limit === undefined || limit === Infinity || isCount(limit)) continue;
    throw badOption(name, 'a non-negative integer or Infinity', limit);
  }
}

/** Throws `LIMIT_EXCEEDED` if `amount` is over the limit. */
export function enforce(limits: Limits | undefined, name: keyof Limits, amount: number, subject: string): void {
  const limit = limits?.[name] ?? DEFAULTS[name];
  if (amount <= limit) return;
  throw new NormkitError(
    'LIMIT_EXCEEDED',
    `${subject} is ${amount}, over the limit of ${limit}. Raise ${name} if you trust the file.`,
  );
}
