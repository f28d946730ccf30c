import { Family } from '../family.js';
import type { MatrixKernels } from './contract.js';
import { jsMatrix } from './js.js';
import { compileMatrix, stopgaps } from './wasm.js';
import { Workspace } from './workspace.js';

const matrices: Family<MatrixKernels> = /* @__PURE__ */ new Family('matrix', jsMatrix, compileMatrix);

// A workspace of each of these lengths is kept, since fresh pages cost as much as several passes over them.
const KEPT_LENGTHS = [2048, 16384, 131072, 1048576];
let kept: Workspace[] = [];
let keptFor: MatrixKernels | undefined;

/**
 * Room for at least `length` numbers on the selected backend, which the next call may hand out again.
 * Throws a `RangeError` if there is none.
 */
export function matrixWorkspace(length: number): Workspace {
  const kernels = matrices.current();
  if (kernels !== keptFor) {
    kept = [];
    keptFor = kernels;
  }
  const slot = KEPT_LENGTHS.findIndex((keptLength) => length <= keptLength);
  if (slot < 0) return new Workspace(kernels.open(length));
  if (kept[slot]) return kept[slot];
  const loops = kernels.open(KEPT_LENGTHS[slot]);
  const workspace = new Workspace(loops);
  if (!stopgaps.has(loops)) kept[slot] = workspace;
  return workspace;
}
