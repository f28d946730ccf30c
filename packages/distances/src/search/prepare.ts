import {
  type Adapter,
  apply,
  type Distance,
  Euclidean,
  registerAdapter,
  toNested,
  type Value,
  type View,
} from '@normkit/core';
import { checkDistance } from '@normkit/core/toolkit';
import { type CompressedRows, columnsOf } from '../rows/compressed.js';
import { type Points, pointsOf } from '../rows/points.js';
import { contents, contentsOf, isPrepared, type Prepared } from '../rows/prepared.js';
import { stackRows } from '../rows/stack.js';
import { pack } from './packing.js';
import { release } from './residence.js';

// Lets the core, and packages built on it, read the copy.
const adapter: Adapter<Prepared> = {
  name: 'prepared rows',
  is: isPrepared,
  view(prepared): View {
    const { view, compressed, shape, flat, kept } = contentsOf(prepared);
    // A view may outlive the rows, whose room in a shared memory then goes to others.
    const isShared = kept?.rooms.some(({ buffer, shared }) => shared && buffer === flat?.buffer);
    const own = isShared ? { ...view, data: flat?.slice() } : view;
    return { ...(own ?? columnsOf(compressed as CompressedRows, shape)), readOnly: true } as View;
  },
};

function copyOf(points: Points, rows: Value, metric: Distance): Points {
  if (points.compressed) return { ...points, kept: { rooms: [], built: new Map() } };
  if (points.storage === 'exotic') {
    return pointsOf(points.view?.layout === 'sparse' ? apply(rows as never, (element) => element) : toNested(rows));
  }
  return pack(points, metric);
}

// Apart from prepare, so that no closure here can keep the caller's rows or the copy alive.
function handleFor(metric: Distance, shape: readonly number[]): Prepared {
  const dispose = (): void => {
    for (const room of contents.get(handle)?.kept?.rooms ?? []) release(room);
    contents.set(handle, undefined);
  };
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
