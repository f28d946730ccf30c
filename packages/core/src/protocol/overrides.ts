import { recognises } from '../support/probing.js';
import type { Distance } from './descriptor.js';
import type { Implementation } from './registry.js';
import { registry } from './registry.js';

/** What identifies a descriptor among the overrides. */
export function keyOf(descriptor: Distance | string): Distance | string {
  return typeof descriptor === 'string' || descriptor.module === undefined ? descriptor : String(descriptor);
}

/** The newest implementation of a descriptor whose type both values have. */
export function findOverride(
  descriptor: Distance | string,
  a: unknown,
  b: unknown = a,
): Implementation<unknown> | undefined {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return undefined;
  for (const { key, implementation } of registry.overrides) {
    if (recognises(implementation, a) && recognises(implementation, b) && key === keyOf(descriptor))
      return implementation;
  }
  return undefined;
}
