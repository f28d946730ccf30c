import { type Norm, Sum } from '@normkit/core';
import { renamed } from './support/renamed.js';

/** Σ|x − y|: the distance of the `Sum` norm, and SciPy's `cityblock`. */
export const Manhattan: Norm<'entrywise'> = /* @__PURE__ */ renamed('Manhattan', Sum);
