import type { Tensor } from './tensor.js';
import type { SparseView, View } from './view.js';

/** Shows one library's containers to the core, and builds results in that library's types. */
export interface Adapter<Container> {
  /** Identifies the adapter: registering a name again replaces the earlier entry. */
  readonly name: string;
  /** Recognises a container. Only objects are offered, and neither arrays nor typed arrays. */
  is(value: object): boolean;
  /** Describes the container's own storage. The core checks the view, and each element as it reads it. */
  view(container: Container): View;
  /**
   * Makes a container of `template`'s library. `result` is gapless and row-major, and its data is the
   * adapter's to keep: a typed array, or a plain array of elements. Without `build`, results are tensors.
   */
  build?(template: Container, result: Tensor): unknown;
  /** Makes a sparse container from arrays that are the adapter's to keep. Without it, sparse results go to `build`. */
  buildSparse?(template: Container, result: SparseView): unknown;
}
