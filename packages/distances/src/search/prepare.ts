import { type Adapter, type Distance, Euclidean, registerAdapter, type Value, type View } from '@normkit/core';
import { checkDistance } from '@normkit/core/toolkit';
import { type CompressedRows, columnsOf } from '../rows/compressed.js';
import { checkShapes, readRows } from '../rows/job.js';
import type { Points } from '../rows/points.js';
import { contents, contentsOf, isPrepared, type Prepared, type Rows } from '../rows/prepared.js';
import { checkRowCount } from './order.js';
import { release } from './store/residence.js';
import { stored } from './store/store.js';

// Lets the core, and packages built on it, read the copy.
const adapter: Adapter<Prepared> = {
  name: 'prepared rows',
  is: isPrepared,
  view(prepared): View {
    const { view, ownView, compressed, shape, flat, kept } = contentsOf(prepared);
    // A view may outlive the rows, whose room in a shared memory then goes to others.
    const isShared = kept?.rooms.some(({ buffer, shared }) => shared && buffer === flat?.buffer);
    const own = isShared ? { ...view, data: flat?.slice() } : (view ?? ownView?.());
    return { ...(own ?? columnsOf(compressed as CompressedRows, shape)), readOnly: true } as View;
  },
};

/** Makes a handle stand for other points, or for none, and frees the room that those do not use. */
function replace(handle: Prepared, points: Points | undefined): void {
  const old = contents.get(handle)?.kept?.rooms ?? [];
  contents.set(handle, points);
  for (const room of old) if (!points?.kept?.rooms.includes(room)) release(room);
}

function append(handle: Prepared, rows: Rows): void {
  const { metric } = handle;
  const read = readRows(rows, metric, contentsOf(handle).sets !== undefined);
  const added = read.points;
  // Only now, as reading the rows ran the caller's code.
  const held = contentsOf(handle);
  checkShapes(held, added);
  if (added.count === 0) return;
  // Rows that have none yet take their type from the first, but a sparse matrix stays one.
  const before = held.count > 0 || held.compressed ? held : undefined;
  const shape = [held.count + added.count, ...added.shape.slice(added.isVector ? 0 : 1)];
  checkRowCount(shape[0]);
  replace(handle, stored(before, read, shape, metric));
}

// Apart from prepare, so that no closure here can keep the caller's rows or the copy alive.
function handleFor(metric: Distance, first: readonly number[]): Prepared {
  let shape = Object.freeze([...first]);
  const dispose = (): void => replace(handle, undefined);
  const { dispose: key } = Symbol as { dispose?: symbol };
  const handle = Object.freeze({
    metric,
    get shape(): readonly number[] {
      return shape;
    },
    get disposed(): boolean {
      return contents.get(handle) === undefined;
    },
    append(rows: Rows): void {
      append(handle, rows);
      shape = Object.freeze([...contentsOf(handle).shape]);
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
  const read = readRows(rows, metric);
  const points = stored(undefined, read, undefined, metric);
  const handle = handleFor(metric, points.shape);
  contents.set(handle, points);
  registerAdapter(adapter);
  return handle;
}
