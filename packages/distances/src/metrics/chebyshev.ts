import { type Norm, Sup } from '@normkit/core';
import { renamed } from './support/renamed.js';

/** max |x − y|: the distance of the `Sup` norm. */
export const Chebyshev: Norm<'entrywise'> = /* @__PURE__ */ renamed('Chebyshev', Sup);
