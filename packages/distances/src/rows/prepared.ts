// The register of prepared rows, through which every batch call reads them.

import { type Distance, NormkitError, type Tensor, type Value } from '@normkit/core';
import { acrossForms } from '../support/across-forms.js';
import type { Points } from './points.js';

declare module '@normkit/core' {
  interface ErrorCodes {
    /** Prepared rows were used after `dispose`. */
    DISPOSED: true;
  }
  interface Containers {
    normkitPrepared: { value: Prepared; result: Tensor };
  }
}

/** The type of `Symbol.dispose`, in a program whose libraries declare it. */
type DisposeKey = SymbolConstructor extends { readonly dispose: infer Key extends symbol } ? Key : never;

/** A private copy of some rows, packed for one metric. It belongs to the thread that made it. */
export interface Prepared extends Record<DisposeKey, () => void> {
  /** What the rows were packed for, and the default wherever they are used. */
  readonly metric: Distance;
  /** The shape of the value that they came from, with any rows that were appended. */
  readonly shape: readonly number[];
  readonly disposed: boolean;
  /**
   * Copies more rows, or one vector, to the end. Over many calls, the time follows the rows added. A call that throws
   * changes nothing.
   */
  append(rows: Rows): void;
  /** Lets go of the copy, as dropping this object also does. Using the rows afterwards throws `DISPOSED`. */
  dispose(): void;
}

/** Points along the first axis of any supported value, a list of vectors, one vector as a single point, or prepared rows. */
export type Rows = Value | Iterable<Value> | Prepared;

/** What each handle stands for, which is undefined once it is disposed. */
export const contents: WeakMap<object, Points | undefined> = /* @__PURE__ */ acrossForms(
  'contents',
  /* @__PURE__ */ new WeakMap(),
);

/** Whether `value` came from `prepare`. */
export function isPrepared(value: unknown): value is Prepared {
  return contents.has(value as object);
}

/** The points that were prepared. Throws `DISPOSED` once they are gone. */
export function contentsOf(prepared: Prepared): Points {
  const points = contents.get(prepared);
  if (points) return points;
  throw new NormkitError(
    'DISPOSED',
    `The prepared rows of shape [${prepared.shape.join(', ')}] were disposed. Prepare them again.`,
  );
}
