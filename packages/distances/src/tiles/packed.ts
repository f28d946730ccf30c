import type { Distance } from '@normkit/core';
import type { Points } from '../rows/points.js';
import { acrossForms } from '../support/across-forms.js';
import type { Encoded } from './block.js';
import type { Plan } from './plan.js';

/** All of some points, encoded for one metric. */
export interface Packed {
  readonly metric: Distance;
  readonly plan: Plan;
  readonly rows: Encoded;
}

/** The encodings of prepared rows that the kernels can read. */
export const packings: WeakMap<Points, Packed> = /* @__PURE__ */ acrossForms('packings', /* @__PURE__ */ new WeakMap());
