import type { RowKernels } from '@normkit/kernels/internal';
import type { BatchAddon } from './batch.js';
import type { CodesAddon } from './codes.js';
import type { LinesAddon } from './lines.js';
import type { MatrixAddon } from './matrix.js';
import type { PairsAddon } from './pairs.js';
import type { ReductionsAddon } from './reductions.js';
import type { ScalingAddon } from './scaling.js';
import type { SplitAddon } from './split.js';

/** The addon's functions for one instruction set, by family. Each checks its arguments, and throws before it reads. */
export interface Addon {
  readonly batch: BatchAddon;
  readonly lines: LinesAddon;
  readonly codes: CodesAddon;
  readonly matrix: MatrixAddon;
  readonly pairs: PairsAddon;
  readonly reductions: ReductionsAddon;
  readonly rows: RowKernels;
  readonly scaling: ScalingAddon;
  readonly split: SplitAddon;
}
