// Reduces along an axis that is not the fastest in memory. The operand is read as a stack of row-major
// matrices of a given width, a tile at a time, and each column of each matrix gives one result.
import { ColumnTotals, columnPowerSums } from '@normkit/kernels';
import type { BlockReduction, Distance } from '../protocol/descriptor.js';
import type { Expression } from '../read/expression.js';
import { gather } from '../read/views/gather.js';
import { checkResult } from '../support/checks.js';
import { BLOCK, borrow, release } from '../support/scratch.js';
import { sizesOf } from './sizes.js';

/** A range of columns of one matrix of the stack. */
interface Panel {
  /** The position of its first element. */
  readonly start: number;
  readonly height: number;
  /** The distance between its rows. */
  readonly stride: number;
  /** Where its results go, one per column. */
  readonly out: Float64Array;
}

function forEachPanel(
  size: number,
  width: number,
  widest: number,
  out: Float64Array,
  visit: (panel: Panel) => void,
): void {
  const height = size / out.length;
  for (let first = 0; first < out.length; first += width) {
    for (let column = 0; column < width; column += widest) {
      const results = out.subarray(first + column, first + Math.min(column + widest, width));
      visit({ start: first * height + column, height, stride: width, out: results });
    }
  }
}

type Read = (start: number, out: Float64Array) => void;

/** Fills `tile` with the panel's rows from `row` on. */
function readTile({ start, stride, out: { length } }: Panel, row: number, tile: Float64Array, read: Read): void {
  if (length === stride) read(start + row * stride, tile);
  else
    for (let i = 0; i * length < tile.length; i++)
      read(start + (row + i) * stride, tile.subarray(i * length, (i + 1) * length));
}

/** Writes the power sum of every column. */
export function columnPowers(p: number, x: Expression, width: number, out: Float64Array): void {
  const scratch = borrow();
  const partial = borrow();
  const read = sizesOf(x);
  forEachPanel(x.size, width, x.floats() ? width : BLOCK, out, (panel) => {
    const { length } = panel.out;
    const direct = length === width && x.floats(panel.start, panel.height * width);
    if (direct) return columnPowerSums(p, direct, panel.out);
    const totals = new ColumnTotals(p, panel.out);
    const band = Math.floor(BLOCK / length);
    for (let row = 0; row < panel.height; row += band) {
      const tile = scratch.first(Math.min(band, panel.height - row) * length);
      readTile(panel, row, tile, read);
      columnPowerSums(p, tile, partial.first(length));
      totals.add(partial.first(length));
    }
  });
  release(partial);
  release(scratch);
}

// Square tiles keep both the reads and the blocks that the reduction sees long enough to be cheap.
const TILE_SIDE = 64;

/** Runs a descriptor's reduction down every column: of `x` for a norm, of `x` and `y` for another distance. */
export function reduceColumns(
  descriptor: Distance,
  width: number,
  out: Float64Array,
  x: Expression,
  y?: Expression,
): void {
  const reduction = descriptor.reduction as BlockReduction<unknown>;
  const sources = (y ? [x, y] : [x]).map((operand) => ({
    read: y ? operand.read.bind(operand) : sizesOf(operand),
    tile: borrow(),
    column: borrow(),
  }));
  forEachPanel(x.size, width, TILE_SIDE, out, (panel) => {
    const { length } = panel.out;
    const states = Array.from(panel.out, () => reduction.start());
    const band = Math.floor(BLOCK / length);
    for (let row = 0; row < panel.height; row += band) {
      const height = Math.min(band, panel.height - row);
      const tiles = sources.map(({ tile }) => tile.first(height * length));
      const columns = sources.map(({ column }) => column.first(height));
      for (const [k, { read }] of sources.entries()) readTile(panel, row, tiles[k], read);
      for (let j = 0; j < length; j++) {
        for (let k = 0; k < tiles.length; k++) gather(tiles[k], j, length, height, columns[k], 0);
        states[j] = reduction.stepBlock(states[j], columns[0], columns[1]);
      }
    }
    for (const [j, state] of states.entries()) panel.out[j] = checkResult(descriptor.name, reduction.finish(state));
  });
  for (const { tile, column } of sources) {
    release(column);
    release(tile);
  }
}
