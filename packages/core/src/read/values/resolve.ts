import type { Adapter } from '../../protocol/adapter.js';
import type { Sparse } from '../../protocol/sparse.js';
import type { Tensor } from '../../protocol/tensor.js';
import type { View } from '../../protocol/view.js';
import { describe, NormkitError } from '../../support/errors.js';
import { isObject } from '../../support/probing.js';
import { registeredAdapter } from './adapters.js';
import { iterables, listAdapter, plainAdapter } from './builtin-adapters.js';
import { iteratesTruly, refuseHostValue } from './hosts.js';
import { walkable } from './walk.js';

/** The adapter that reads `value`. Throws if there is none. */
export function adapterOf(value: unknown): Adapter<unknown> {
  const adapter = listAdapter(value) ?? registeredAdapter(value) ?? plainAdapter(value);
  if (adapter) return adapter;
  if (isObject(value) && iterables.is(value) && iteratesTruly(value)) return iterables;
  refuseHostValue(value, 'The value');
  const remedy =
    (value as Sparse | undefined)?.layout === 'compressed'
      ? 'Pass a copied sparse matrix as sparse(x.shape, x)'
      : 'Pass a number, an array or a tensor, or add its type with registerAdapter or registerElement';
  throw new NormkitError('UNSUPPORTED_VALUE', `Cannot use ${describe(value)}. ${remedy}.`);
}

/** The storage of any supported value, as its adapter shows it. An iterable is used up. */
export function viewOf(value: unknown): View {
  return adapterOf(value).view(value);
}

/** A container of `template`'s library that holds `result`, which must be gapless and row-major and is given away. */
export function buildLike(template: unknown, result: Tensor): unknown {
  const adapter = adapterOf(template);
  const built = adapter.build ? adapter.build(template, result) : result;
  return built === result ? walkable({ ...result }) : built;
}
