export { type BackendName, backend, type Floats } from '@normkit/kernels';
export { type DistanceDefinition, defineDistance, defineNorm, type NormDefinition } from './define/define.js';
export { CorrectlyRounded } from './exact/rounded/correctly-rounded.js';
export { type Accumulator, accumulator } from './functions/accumulator.js';
export { apply } from './functions/apply.js';
export type { AxisOptions } from './functions/axes.js';
export { setBackend } from './functions/backend.js';
export { convertLike, toNested } from './functions/convert.js';
export { distance } from './functions/distance.js';
export { implement } from './functions/implement.js';
export { norm } from './functions/norm.js';
export { normalize, normalized } from './functions/normalize.js';
export type { Like, Nested, Normalized, Reduced } from './functions/results.js';
export type { SavedAccumulator } from './functions/saved-state.js';
export { Abs, Euclidean, Frobenius, PNorm, Sum, Sup } from './norms/entrywise.js';
export { KNorm } from './norms/k-norm.js';
export { MaxColumnSum, MaxRowSum, Mixed } from './norms/mixed.js';
export { Weighted } from './norms/weighted.js';
export type { Adapter } from './protocol/adapter.js';
export type {
  BlockReduction,
  Distance,
  Domain,
  Form,
  Laws,
  Norm,
} from './protocol/descriptor.js';
export type { Complex, ElementType, Ratio } from './protocol/element.js';
export type { Operand } from './protocol/operand.js';
export type { Implementation } from './protocol/registry.js';
export type { Sparse, SparseParts } from './protocol/sparse.js';
export type { IterableTensor, Tensor } from './protocol/tensor.js';
export type { Containers, Element, Elements, Input, TypedArray, Value } from './protocol/values.js';
export type { GetterView, RowsView, SparseView, StridedView, View } from './protocol/view.js';
export { sparse } from './read/sparse/sparse.js';
export { registerAdapter } from './read/values/adapters.js';
export { registerElement } from './read/values/elements.js';
export { type TensorOptions, tensor } from './read/values/tensor.js';
export * from './singular/index.js';
export { type ErrorCode, type ErrorCodes, NormkitError } from './support/errors.js';
