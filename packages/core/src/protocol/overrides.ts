import type { Distance } from './descriptor.js';
import { registry } from './registry.js';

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
    if (implementation.is(a) && implementation.is(b) && key === keyOf(descriptor)) return implementation;
  }
  return undefined;
}
