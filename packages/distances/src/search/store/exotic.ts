// The copy of rows that only the core can measure, kept as the runs in which they were added.
import { apply, toNested, type Value } from '@normkit/core';
import { viewOf } from '@normkit/core/toolkit';
import { type Points, pointsOf } from '../../rows/points.js';

/** Runs of rows, and where each ends. Entries past a copy's own rows are those of a later one, or of one that failed. */
interface Runs {
  readonly parts: Points[];
  readonly ends: number[];
  readonly length: number;
}

const runs = /* @__PURE__ */ new WeakMap<Points, Runs>();

/** A copy of exotic points, which were read from `value`. */
export function exoticCopy({ view }: Points, value: Value): Points {
  return pointsOf(view?.layout === 'sparse' ? apply(value as never, (element) => element) : toNested(value));
}

function nestedRows(part: Points): unknown[] {
  return Array.from({ length: part.count }, (_, i) => toNested(part.operand(i)));
}

/** The rows of one private copy followed by those of another. */
export function joinedRuns(held: Points | undefined, added: Points, shape: readonly number[]): Points {
  const first = held ? [held] : [];
  const {
    parts,
    ends,
    length: before,
  } = runs.get(first[0]) ?? { parts: first, ends: first.map(({ count }) => count), length: first.length };
  const length = before + 1;
  parts[before] = added;
  ends[before] = shape[0];
  const points = runPoints({ parts, ends, length }, shape);
  runs.set(points, { parts, ends, length });
  return points;
}

// Apart from joinedRuns, so that no copy keeps the one before it alive.
function runPoints({ parts, ends, length }: Runs, shape: readonly number[]): Points {
  return {
    shape,
    count: shape[0],
    width: parts[0].width,
    isVector: false,
    storage: 'exotic',
    kept: { rooms: [...(parts[0].kept?.rooms ?? [])], built: new Map() },
    ownView: () => viewOf(parts.slice(0, length).flatMap(nestedRows)),
    floats: () => undefined,
    read() {},
    operand(index) {
      let low = 0;
      for (let high = length - 1; low < high; ) {
        const middle = (low + high) >>> 1;
        if (ends[middle] <= index) low = middle + 1;
        else high = middle;
      }
      return parts[low].operand(index - (ends[low] - parts[low].count));
    },
  };
}
