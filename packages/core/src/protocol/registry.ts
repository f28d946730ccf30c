import type { Adapter } from '../read/values/adapters.js';
import type { ElementType } from '../read/values/elements.js';
import type { Override } from './overrides.js';

interface Registry {
  readonly adapters: Adapter<unknown>[];
  readonly elements: ElementType<unknown>[];
  readonly overrides: Override[];
}

const REGISTRY: unique symbol = Symbol.for('normkit.registry.v1');
const shared = globalThis as { [REGISTRY]?: Registry };
shared[REGISTRY] ??= { adapters: [], elements: [], overrides: [] };

/** What has been registered, newest first. Every installed copy of the core shares it. */
export const registry: Registry = shared[REGISTRY];

/** Puts `entry` at the front of `list`, in place of any earlier entry of its name. */
export function register<Entry extends { readonly name: string }>(list: Entry[], entry: Entry): void {
  const earlier = list.findIndex(({ name }) => name === entry.name);
  if (earlier >= 0) list.splice(earlier, 1);
  list.unshift(entry);
}
