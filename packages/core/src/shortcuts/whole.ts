// Measures a whole vector or small matrix from a flat copy. Two vectors thus give one answer, whatever holds them: that
// of `measureFloats`. Searches measure the rows they keep in the same way, so a radius from a single call finds its row.
import type { Distance } from '../protocol/descriptor.js';
import type { View } from '../protocol/view.js';
import { borrowCopy, type FlatCopy, releaseCopy } from './flat-copy.js';
import { loneAxis, measureFlat, measureNested, normsOfSmall } from './slices.js';
import { tinyNormOfRows } from './tiny.js';

/** Whether both have one shape, counting a vector as equal to a single row or column. */
function copiesMatch(x: FlatCopy, y: FlatCopy): boolean {
  if (x.rank === y.rank) return x.height === y.height && x.width === y.width;
  return x.isVector && y.isVector && x.height * x.width === y.height * y.width;
}

function measureCopies(descriptor: Distance, x: FlatCopy, y: FlatCopy | undefined): number | undefined {
  if (descriptor.measureFloats === undefined) return measureNested(descriptor, x, y);
  // Only a reduction is sure not to care about the shape.
  if (!x.isVector && descriptor.reduction === undefined) return undefined;
  const narrow = x.narrow && (y === undefined || y.narrow);
  return measureFlat(descriptor, x.floats(narrow), y?.floats(narrow));
}

const takesCopies = ({ measureFloats, formula }: Distance): boolean =>
  measureFloats !== undefined || formula?.kind === 'nested';

/** The norm of a vector or a small matrix of plain numbers, or with options its norms; undefined for anything else. */
export function normOfSmall(
  descriptor: Distance,
  options: { axis?: unknown; keepDims?: unknown } | undefined,
  value: unknown,
  view: View | undefined,
): unknown {
  if (options !== undefined) return normsOfSmall(descriptor, loneAxis(options), value, view);
  if (!takesCopies(descriptor)) return undefined;
  const tiny = view?.layout === 'rows' && descriptor.reduction ? tinyNormOfRows(descriptor, view) : -1;
  if (tiny >= 0) return tiny;
  const x = borrowCopy();
  const result = x.read(value, view) ? measureCopies(descriptor, x, undefined) : undefined;
  releaseCopy(x);
  return result;
}

/** The distance between two numbers, or two such values; undefined for anything else. */
export function distanceOfSmall(
  descriptor: Distance,
  a: unknown,
  b: unknown,
  viewOfA: View | undefined,
  viewOfB: View | undefined,
): number | undefined {
  if (typeof a === 'number') return descriptor.power && typeof b === 'number' ? Math.abs(a - b) : undefined;
  if (!takesCopies(descriptor)) return undefined;
  const x = borrowCopy();
  const y = borrowCopy();
  const read = x.read(a, viewOfA) && y.read(b, viewOfB) && copiesMatch(x, y);
  const result = read ? measureCopies(descriptor, x, y) : undefined;
  releaseCopy(y);
  releaseCopy(x);
  return result;
}
