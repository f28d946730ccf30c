// The loops of the current term. Calls through a table keep each a small function of its own, which the engine
// optimises early and well.
import { Line, lineOf, lineOfBits } from '../line';
import { tile } from './tile';

/** Sums four rows against a panel. */
export type Tile = (rows: usize, width: usize, run: usize, panel: usize, sums: usize, weights: usize) => void;

/** The current term's tile, if it has one. */
export let sumTile: Tile | null = null;
/** The current term's loop over one pair. */
export let sumLine: Line = lineOfBits;

/** Makes a heavy term the current one. */
export function useLine<K, T, Mode>(): void {
  sumLine = lineOf<K, T, Mode>();
  sumTile = null;
}

/** Makes any other term the current one. */
export function useTile<K, T, Mode>(): void {
  sumLine = lineOf<K, T, Mode>();
  sumTile = (rows, width, run, panel, sums, weights) =>
    inline.always(tile<K, T, Mode>(rows, width, run, panel, sums, weights));
}
