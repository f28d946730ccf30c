import type { BlockReduction, Distance } from '../protocol/descriptor.js';
import type { Expression } from '../read/expression.js';
import { gather } from '../read/views/gather.js';
import { checkResult } from '../support/checks.js';
import { BLOCK, borrow, release } from '../support/scratch.js';
import { forEachPanel, readTile } from './columns.js';
import { sizesOf } from './sizes.js';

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
