import { checkFunctions } from '../checks.js';
import { checkDistance } from '../descriptors/checks.js';
import type { Distance } from '../descriptors/protocol.js';
import { registry } from '../registry.js';
import { type Implementation, keyOf, type Override } from './overrides.js';

/**
 * Supplies or overrides one descriptor for one type, in calls that measure the whole value.
 * Implementing `Abs` makes the type an element of any container. Returns a function that undoes it.
 */
export function implement<T>(descriptor: Distance, implementation: Implementation<T>): () => void {
  checkDistance(descriptor);
  const measures = descriptor.kind === 'norm' && !implementation?.distance ? 'norm' : 'distance';
  checkFunctions('implement', implementation, ['is', measures]);
  const override: Override = { key: keyOf(descriptor), implementation: implementation as Implementation<unknown> };
  registry.overrides.unshift(override);
  return () => {
    const at = registry.overrides.indexOf(override);
    if (at >= 0) registry.overrides.splice(at, 1);
  };
}
