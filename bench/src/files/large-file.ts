import { closeSync, fsyncSync, openSync, readSync, writeFileSync } from 'node:fs';
import { encodeNpy } from '@normkit/binary';

/** Writes a float64 matrix whose every row, or in Fortran order every column, is `line`. */
export function writeRepeated(path: string, line: Float64Array, count: number, fortranOrder = false): void {
  const shape = fortranOrder ? [line.length, count] : [count, line.length];
  const text = `{'descr': '<f8', 'fortran_order': ${fortranOrder ? 'True' : 'False'}, 'shape': (${shape.join(', ')}), }`;
  // An empty array lends its preamble, which announces a header of the same padded length.
  const header = Buffer.from(encodeNpy([]));
  header.write(text, 10, 'latin1');
  const file = openSync(path, 'w');
  try {
    writeFileSync(file, header);
    for (let i = 0; i < count; i++) writeFileSync(file, line);
    // Otherwise the disk would still be catching up during the timing.
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

// The fastest plain way to read: into 256 kB that stay in the cache, and that start on a page, as a
// WebAssembly memory does. Some CPUs copy several times slower to an address just past one.
const buffer = new Uint8Array(new WebAssembly.Memory({ initial: 4 }).buffer);

/** Reads the files through, and does nothing else. */
export function justRead(...paths: string[]): number {
  let total = 0;
  for (const path of paths) {
    const file = openSync(path, 'r');
    for (let count = 1; count > 0; total += count) count = readSync(file, buffer);
    closeSync(file);
  }
  return total;
}
