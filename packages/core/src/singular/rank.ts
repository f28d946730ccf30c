// The exact rank of a matrix of doubles, which no rounded arithmetic can tell. Doubles are integers times powers of
// two, so they have residues modulo a prime, and elimination on those does not round.
import { allocate } from '../support/allocate.js';
import type { DenseMatrix } from './dense.js';

// Below 2^26, so that products are exact.
const PRIME = 67_108_859;

function reduce(integer: number): number {
  return integer - PRIME * Math.floor(integer / PRIME);
}

/** The residues of the entries times 2^1074, in row-major order. */
function residuesOf({ space, height, width, stride }: DenseMatrix): Float64Array {
  const powers = [1, 1];
  while (powers.length < 2047) powers.push(reduce(2 * powers[powers.length - 1]));
  const bits = new DataView(new ArrayBuffer(8));
  return allocate(height * width).map((_, at) => {
    const entry = space.data[Math.floor(at / width) * stride + (at % width)];
    bits.setFloat64(0, Math.abs(entry));
    const exponent = bits.getUint32(0) >>> 20;
    const significand = ((bits.getUint32(0) & 0xfffff) + (exponent > 0 ? 0x100000 : 0)) * 2 ** 32 + bits.getUint32(4);
    return reduce(Math.sign(entry) * (significand % PRIME) * powers[exponent]);
  });
}

/** The rank, or less in the one case in 67 million that the prime divides each of the largest non-zero minors. */
export function exactRank(matrix: DenseMatrix): number {
  const { height, width } = matrix;
  const residues = residuesOf(matrix);
  let rank = 0;
  for (let top = 0; top < height * width && rank < width; top += width) {
    const column = residues.subarray(top, top + width).findIndex((residue) => residue !== 0);
    if (column < 0) continue;
    rank++;
    const pivot = residues[top + column];
    for (let row = top + width; row < residues.length; row += width) {
      const lead = residues[row + column];
      for (let j = 0; lead !== 0 && j < width; j++) {
        residues[row + j] = reduce(pivot * residues[row + j] - lead * residues[top + j]);
      }
    }
  }
  return rank;
}
