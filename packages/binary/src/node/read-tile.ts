import { setImmediate } from 'node:timers/promises';
import type { TypedArray } from '@normkit/core';
import { sizeOf } from '@normkit/core/toolkit';
import { bytesOf } from '../bytes.js';
import { itemBytes } from '../npy/dtypes.js';
import type { FileRange } from './file.js';
import type { OpenArray } from './open-array.js';
import { fastestFirst, type Tile } from './tiling.js';

/** Where a tile lies in its file, in bytes: runs of one length, repeated along some axes, the fastest first. */
interface Runs {
  readonly start: number;
  readonly length: number;
  readonly repeats: readonly { readonly count: number; readonly pitch: number }[];
}

// Runs this close are read together with their gaps, which costs less than a system call for each.
const CLOSE = 4096;
const WINDOW = 262_144;
// From this length a run is worth a trip through the thread pool.
const LONG = 262_144;
const LONGEST_HOLD_MS = 8;

function runsOf({ header }: OpenArray, { corner, extent }: Tile): Runs {
  const repeats: { count: number; pitch: number }[] = [];
  let pitch = itemBytes(header.dtype);
  let [start, length] = [0, pitch];
  for (const axis of fastestFirst(extent.length, header.fortranOrder)) {
    start += corner[axis] * pitch;
    if (length === pitch) length *= extent[axis];
    else if (extent[axis] > 1) repeats.push({ count: extent[axis], pitch });
    pitch *= header.shape[axis];
  }
  return { start, length, repeats };
}

function positionOf({ start, repeats }: Runs, run: number): number {
  let [position, rest] = [start, run];
  for (const { count, pitch } of repeats) {
    position += (rest % count) * pitch;
    rest = Math.floor(rest / count);
  }
  return position;
}

/** Reads `count` close runs at once, and packs them into `out` from `at`. */
function readClose(
  file: FileRange,
  runs: Runs,
  first: number,
  count: number,
  out: Uint8Array,
  window: Uint8Array,
): void {
  const { length } = runs;
  const { pitch } = runs.repeats[0];
  file.fillNow(window, 0, (count - 1) * pitch + length, positionOf(runs, first));
  for (let run = 0, at = first * length; run < count; run++) {
    for (let from = run * pitch, end = from + length; from < end; from++) out[at++] = window[from];
  }
}

async function readShortRuns(
  file: FileRange,
  runs: Runs,
  out: Uint8Array,
  signal: AbortSignal | undefined,
): Promise<void> {
  const { length } = runs;
  const { count, pitch } = runs.repeats[0];
  const window = pitch <= CLOSE ? new Uint8Array(WINDOW) : undefined;
  let pause = 0;
  for (let run = 0; run * length < out.length; ) {
    if (performance.now() > pause) {
      await setImmediate();
      signal?.throwIfAborted();
      pause = performance.now() + LONGEST_HOLD_MS;
    }
    const together = window ? Math.min(Math.floor(WINDOW / pitch), count - (run % count)) : 1;
    if (window) readClose(file, runs, run, together, out, window);
    else file.fillNow(out, run * length, length, positionOf(runs, run));
    run += together;
  }
}

/** Fills `stored` with the bits of a tile, in the file's order. */
export async function readTile(
  array: OpenArray,
  tile: Tile,
  stored: TypedArray,
  signal: AbortSignal | undefined,
): Promise<void> {
  if (sizeOf(tile.extent) === 0) return;
  const runs = runsOf(array, tile);
  if (runs.repeats.length > 0 && runs.length < LONG) return readShortRuns(array.data, runs, bytesOf(stored), signal);
  const entries = runs.length / stored.BYTES_PER_ELEMENT;
  for (let run = 0; run * entries < stored.length; run++) {
    await array.data.fill(stored.subarray(run * entries, (run + 1) * entries), positionOf(runs, run), signal);
  }
}
