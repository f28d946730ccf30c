import type { Distance } from '../protocol/descriptor.js';
import type { Expression } from '../read/expression.js';
import { allocate } from '../support/allocate.js';
import { BLOCK, borrow, release } from '../support/scratch.js';
import { arePaired } from './fold.js';

// Below this length, copying a row is cheaper than making a view of it.
const SHORT_ROW = 64;

/**
 * The distance between each row of `x` and the same row of `y`, through the descriptor's shortcut for float vectors,
 * which spares building operands for every row. Undefined unless the rows are dense, short and run with the storage.
 */
export function measureRowPairs(descriptor: Distance, x: Expression, y: Expression): Float64Array | undefined {
  const { measureFloats } = descriptor;
  const last = x.shape.length - 1;
  const width = x.shape[last];
  if (!measureFloats || x.size === 0 || width > BLOCK || x.sparse || x.storageOrder()[last] !== last) return undefined;
  const out = allocate(x.size / width);
  const first = borrow();
  const second = borrow();
  const [xs, ys] = [first.first(width), second.first(width)];
  for (let row = 0, start = 0; row < out.length; row++, start += width) {
    const own = width < SHORT_ROW ? undefined : x.floats(start, width);
    const other = own && y.floats(start, width);
    if (own && arePaired(own, other)) out[row] = measureFloats(own, other);
    else if (x.gather(start, xs) && y.gather(start, ys)) out[row] = measureFloats(xs, ys);
    else out[row] = descriptor.measure(x.slice(row, last), y.slice(row, last));
  }
  release(second);
  release(first);
  return out;
}
