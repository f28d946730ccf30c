import type { Adapter } from './adapter.js';
import type { Distance } from './descriptor.js';
import type { ElementType } from './element.js';

/** One descriptor's own code for one type. */
export interface Implementation<T> {
  /** Recognises a value of the type. Only objects are offered. */
  is(value: object): boolean;
  /** The norm of a whole value. */
  norm?(x: T): number;
  /** The distance between two whole values of the type. */
  distance?(a: T, b: T): number;
}

/** A registered implementation. */
export interface Override {
  /** The descriptor, or its label where a module exports it: equal labels then mean equal descriptors. */
  readonly key: Distance | string;
  readonly implementation: Implementation<unknown>;
}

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
