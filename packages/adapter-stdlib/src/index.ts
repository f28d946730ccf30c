// Brings the ambient '@stdlib/types' modules into this build. A user's own stdlib import does the same for theirs.
/// <reference types="@stdlib/ndarray" />
import { type Complex, type Floats, registerAdapter, registerElement, type TypedArray } from '@normkit/core';
import type { float64ndarray } from '@stdlib/types/ndarray';
import { build } from './build.js';
import { isNdarray, type StdlibNdarray } from './host.js';
import { view } from './view.js';

export type { StdlibNdarray } from './host.js';

type Integers = Exclude<TypedArray, Floats>;

declare module '@normkit/core' {
  interface Containers {
    stdlib: { value: StdlibNdarray; result: float64ndarray };
    stdlibIntegers: { value: StdlibNdarray & { readonly data: Integers }; copy: float64ndarray };
    stdlibFloats: { value: StdlibNdarray & { readonly data: Float64Array | Float32Array }; element: number };
  }
}

registerAdapter({ name: 'stdlib', is: isNdarray, view, build });

// The core reads stdlib's complex scalars as they are; this keeps their class through `normalize`.
registerElement<Complex>({
  name: 'stdlib Complex',
  is: (value) => typeof (value as Complex).re === 'number' && 'BYTES_PER_ELEMENT' in value,
  value: (z) => z,
  divide: (z, divisor) =>
    new (z.constructor as new (re: number, im: number) => Complex)(z.re / divisor, z.im / divisor),
});
