// Workers get numbers by position, so a Set that a metric measures by its members would be misread.
import { type Distance, NormkitError, type Value } from '@normkit/core';
import { isOneSet, listed, setsIn } from '@normkit/distances/internal';

/** The value, or the items of an iterable. Throws `NOT_PORTABLE` if `metric` would measure it as Sets. */
export function withoutSets(value: unknown, { name, measureSets }: Distance): unknown {
  if (!measureSets) return value;
  const items = isOneSet(value, false) ? [value] : listed(value as Value);
  if (!setsIn(items)) return items;
  throw new NormkitError(
    'NOT_PORTABLE',
    `Sets cannot be sent to a worker. Under ${name}, pass a sparse matrix with a column for each member, or use @normkit/distances.`,
  );
}
