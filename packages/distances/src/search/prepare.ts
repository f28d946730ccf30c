import {
  type Adapter,
  apply,
  type Distance,
  Euclidean,
  NormkitError,
  registerAdapter,
  toNested,
  type Value,
  type View,
} from '@normkit/core';
import { checkDistance } from '@normkit/core/toolkit';
import { type CompressedRows, columnsOf } from '../rows/compressed.js';
import { type Points, pointsOf } from '../rows/points.js';
import { stackRows } from '../rows/stack.js';
import { pack } from '../tiles/packing.js';

declare module '@normkit/core' {
  interface ErrorCodes {
    /** Prepared rows were used after `dispose`. */
    DISPOSED: true;
  }
}

/** The type of `Symbol.dispose`, in a program whose libraries declare it. */
type DisposeKey = SymbolConstructor extends { readonly dispose: infer Key extends symbol } ? Key : never;

/** A private copy of some rows, packed for one metric. It belongs to the thread that made it. */
export interface Prepared extends Record<DisposeKey, () => void> {
  /** What the rows were packed for, and the default wherever they are used. */
  readonly metric: Distance;
  /** The shape of the value that they came from. */
  readonly shape: readonly number[];
  readonly disposed: boolean;
  /** Lets go of the copy, as dropping this object also does. Using the rows afterwards throws `DISPOSED`. */
  dispose(): void;
}

/** Points along the first axis of any supported value, a list of vectors, one vector as a single point, or prepared rows. */
export type Rows = Value | Iterable<Value> | Prepared;

const contents = /* @__PURE__ */ new WeakMap<object, Points | undefined>();

/** Whether `value` came from {@link prepare}. */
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

// Lets the core, and packages built on it, read the copy.
const adapter: Adapter<Prepared> = {
  name: 'prepared rows',
  is: isPrepared,
  view(prepared): View {
    const { view, compressed, shape } = contentsOf(prepared);
    return { ...(view ?? columnsOf(compressed as CompressedRows, shape)), readOnly: true } as View;
  },
};

function copyOf(points: Points, rows: Value, metric: Distance): Points {
  if (points.compressed) return points;
  if (points.storage === 'exotic') {
    return pointsOf(points.view?.layout === 'sparse' ? apply(rows as never, (element) => element) : toNested(rows));
  }
  return pack(points, metric);
}

// Apart from prepare, so that no closure here can keep the caller's rows or the copy alive.
function handleFor(metric: Distance, shape: readonly number[]): Prepared {
  const dispose = (): void => void contents.set(handle, undefined);
  const { dispose: key } = Symbol as { dispose?: symbol };
  const handle = Object.freeze({
    metric,
    shape: Object.freeze([...shape]),
    get disposed(): boolean {
      return contents.get(handle) === undefined;
    },
    dispose,
    ...(key && { [key]: dispose }),
  }) as Prepared;
  return handle;
}

/**
 * Copies and packs rows once, for many calls under `metric` (`Euclidean` by default). The result is
 * accepted wherever rows are, and gives the same answers.
 *
 * @example
 * const index = prepare([[1, 0], [0, 1]], Cosine);
 * nearest([1, 5], index, { k: 1 }).indices.data; // Int32Array [1]
 */
export function prepare(rows: Value | Iterable<Value>, metric: Distance = Euclidean): Prepared {
  checkDistance(metric);
  const stacked = stackRows(rows);
  const points = copyOf(pointsOf(stacked), stacked, metric);
  const handle = handleFor(metric, points.shape);
  contents.set(handle, points);
  registerAdapter(adapter);
  return handle;
}
