import { checkDistance } from '../protocol/checks.js';
import type { Distance } from '../protocol/descriptor.js';
import { keyOf } from '../protocol/overrides.js';
import { type Implementation, type Override, registry } from '../protocol/registry.js';
import { checkFunctions } from '../support/checks.js';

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
