import { matrixWorkspace, type Workspace } from '@normkit/kernels/matrix';
import { NormkitError } from '../support/errors.js';

/** The next multiple of four, which is what the kernels take. */
export function padded(count: number): number {
  return 4 * Math.ceil(count / 4);
}

/** The kernels' memory for a matrix, which lasts until the next call. Throws `TOO_LARGE` if there is no room. */
export function openWorkspace(length: number, rows: number, columns: number): Workspace {
  try {
    return matrixWorkspace(length);
  } catch (cause) {
    throw new NormkitError(
      'TOO_LARGE',
      `Cannot allocate ${length} numbers for the singular values of a ${rows}×${columns} matrix. Work on smaller parts; of these norms, only Spectral keeps a sparse matrix sparse.`,
      { cause },
    );
  }
}
