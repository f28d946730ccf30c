import { registerNative } from '@normkit/kernels';
import { load } from './load.js';
import { nativeReductions } from './reductions.js';
import type { NativeStatus } from './status.js';

export type { InstructionSet, NativeStatus } from './status.js';

const { addon, status: outcome } = load();

/** Whether this import put the native backend in place, and if not, why. */
export const status: NativeStatus = Object.freeze(outcome);

if (addon) registerNative({ reductions: () => nativeReductions(addon) });
