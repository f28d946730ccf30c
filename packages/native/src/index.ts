import { registerNative } from '@normkit/kernels';
import { nativeBatch } from './batch.js';
import { nativeCodes } from './codes.js';
import { nativeLines } from './lines.js';
import { load } from './load.js';
import { nativeMatrix } from './matrix.js';
import { nativePairs } from './pairs.js';
import { nativeReductions } from './reductions.js';
import { nativeScaling } from './scaling.js';
import { nativeSplit } from './split.js';
import type { NativeStatus } from './status.js';

export type { InstructionSet, NativeStatus } from './status.js';

const { addon, status: outcome } = load();

/** Whether this import put the native backend in place, and if not, why. */
export const status: NativeStatus = Object.freeze(outcome);

if (addon) {
  registerNative({
    reductions: (portable) => nativeReductions(addon.reductions, portable),
    rows: () => addon.rows,
    scaling: () => nativeScaling(addon.scaling),
    split: () => nativeSplit(addon.split),
    pairs: (portable) => nativePairs(addon.pairs, portable),
    lines: (portable) => nativeLines(addon.lines, portable),
    matrix: (portable) => nativeMatrix(addon.matrix, portable),
    batch: (portable) => nativeBatch(addon.batch, portable),
    terms: (portable) => nativeBatch(addon.batch, portable),
    codes: (portable) => nativeCodes(addon.codes, portable),
  });
}
