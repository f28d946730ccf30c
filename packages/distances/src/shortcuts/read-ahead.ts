// For the row "as number[][], unprepared" of the suite `plain`.
import { passesForNumber, startsWithNumber } from '@normkit/core/internal';

// As a constant of this module, V8 inlines it with no check.
const isCoerced = passesForNumber;

const PER_CACHE_LINE = 8;

/**
 * Brings a row into the cache, in order: the sums read it in lanes, which no prefetcher follows. The caller must use
 * the answer, lest V8 drop the reads. It is false where the row is not all numbers, as far as they show.
 */
export function readAhead(row: readonly number[]): boolean {
  if (!startsWithNumber(row)) return false;
  let witness = 0;
  for (let i = 0; i < row.length; i += PER_CACHE_LINE) {
    const element = row[i];
    if (isCoerced(element)) return false;
    witness += element;
  }
  return !Number.isNaN(witness);
}
