import { findParts, matrixOf, type NpzSparse } from '../sparse/decode.js';
import { withFile } from './file.js';
import { checkReadOptions, type Path, pathOf, type ReadOptions } from './options.js';
import { readMembers } from './read.js';

/** Reads a file that `scipy.sparse.save_npz` wrote, as a matrix that is never made dense. COO becomes CSR. */
export async function readSparseNpz(path: Path, options?: ReadOptions): Promise<NpzSparse> {
  checkReadOptions(options);
  const label = pathOf(path);
  return withFile(label, options?.signal, async (file) => {
    const arrays = await readMembers(file, label, findParts(file, options), { ...options, strings: true });
    return matrixOf(arrays, options);
  });
}
