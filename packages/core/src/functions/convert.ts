import type { Floats } from '@normkit/kernels';
import type { Value } from '../protocol/values.js';
import { Expression } from '../read/expression.js';
import { expressionOf } from '../read/operand-of.js';
import { isSparse } from '../read/sparse/sparse.js';
import { hasTypedRows, nest } from '../read/values/builtin-adapters.js';
import { adapterOf, buildLike, viewOf } from '../read/values/resolve.js';
import { packElements, storageTypeOf } from '../read/values/storage.js';
import { packedTensor } from '../read/values/tensor.js';
import { gridOf } from '../read/views/grid.js';
import { type Allocator, allocate, allocateArray, checkHeap } from '../support/allocate.js';
import { listElements } from './copies.js';
import type { Like, Nested } from './results.js';
import { compressed, copySparse, forEachEntry } from './sparse-copies.js';

/** Any supported value as nested plain arrays, or at rank 0 as its one element. Elements keep their types. */
export function toNested<X extends Value>(x: X): Nested<X> {
  const operand = expressionOf(x);
  return nest(operand.shape, (position) => operand.element(position)) as Nested<X>;
}

/** A copy of `x` in a container of `template`'s library. Only the template's type matters, not its shape or data. */
export function convertLike<Template extends Value, const X extends Value = Value>(
  template: Template,
  x: X,
): Like<Template, X>;
export function convertLike(template: Value, x: Value): unknown {
  // Checked first, so that a bad template does not use up an iterable.
  const adapter = adapterOf(template);
  const view = viewOf(x);
  const operand = new Expression(gridOf(view));
  if (view.layout === 'sparse' && adapter.buildSparse) {
    const values: unknown[] = [];
    forEachEntry(view, (element, _slot, position) =>
      values.push(typeof element === 'number' ? element : operand.element(position)),
    );
    return copySparse(template, view, values);
  }
  if (isSparse(template) && view.shape.length === 2) return adapter.buildSparse?.(template, compressed(operand));
  // Asked now, so that a refusal comes before the copy.
  if (Array.isArray(template) && !hasTypedRows(template)) checkHeap(operand.size, 0, 'nested arrays');
  const type = storageTypeOf(view);
  const floats = operand.floats();
  if (floats) {
    const copy = allocateArray(type as unknown as Allocator<Floats>, floats.length, 'a copy');
    copy.set(floats);
    return buildLike(template, packedTensor(copy, [...view.shape]));
  }
  if (type === undefined || type === Float64Array) {
    if (view.layout === 'sparse') checkHeap(operand.size, 0, 'a dense copy of a sparse matrix');
    const reals = allocate(operand.size);
    if (operand.gather(0, reals)) return buildLike(template, packedTensor(reals, [...view.shape]));
  }
  const elements = listElements(operand.size, (position) => operand.element(position));
  return buildLike(template, packElements(elements, [...view.shape], type));
}
