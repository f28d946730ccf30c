import type { Adapter } from '../../protocol/adapter.js';
import { register, registry } from '../../protocol/registry.js';
import { checkFunctions, checkName } from '../../support/checks.js';
import { isObject, recognises } from '../../support/probing.js';
import { admitSparseViews } from '../views/sparse-grid.js';

/** Registers an adapter. To admit its containers at compile time too, add them to `Containers`. */
export function registerAdapter<Container>(adapter: Adapter<Container>): void {
  checkName('registerAdapter', adapter);
  checkFunctions('registerAdapter', adapter, ['is', 'view']);
  admitSparseViews();
  register(registry.adapters, adapter as Adapter<unknown>);
}

/** The registered adapter that recognises `value`, if any. */
export function registeredAdapter(value: unknown): Adapter<unknown> | undefined {
  return isObject(value) ? registry.adapters.find((each) => recognises(each, value)) : undefined;
}
