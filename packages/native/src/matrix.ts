import type { MatrixKernels, MatrixLoops } from '@normkit/kernels/matrix';

type OnData<Pass> = Pass extends (...rest: infer Rest) => infer Result
  ? (data: Float64Array, ...rest: Rest) => Result
  : never;

/** The addon's matrix functions. */
export interface MatrixAddon {
  combine: OnData<MatrixLoops['combine']>;
  gramProduct: OnData<MatrixLoops['gramProduct']>;
  reflect: OnData<MatrixLoops['reflect']>;
  sparseProduct: OnData<MatrixLoops['sparseProduct']>;
  /** How many elements come before the first that starts a cache line. */
  alignmentGap(data: Float64Array): number;
}

// Up to this length a pass is shorter than a call to the addon.
const SMALL = 2048;
// The addon takes offsets below this.
const OFFSET_LIMIT = 2 ** 31;
const CACHE_LINE = 8;

/** The matrix kernels, on the addon. */
export function nativeMatrix(addon: MatrixAddon, portable: MatrixKernels): MatrixKernels {
  return {
    open(length) {
      if (length <= SMALL || length >= OFFSET_LIMIT) return portable.open(length);
      const memory = new Float64Array(length + CACHE_LINE);
      const data = memory.subarray(addon.alignmentGap(memory));
      return {
        data,
        combine: addon.combine.bind(undefined, data),
        gramProduct: addon.gramProduct.bind(undefined, data),
        reflect: addon.reflect.bind(undefined, data),
        sparseProduct: addon.sparseProduct.bind(undefined, data),
      };
    },
  };
}
