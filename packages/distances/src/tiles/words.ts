// Turns points into words, whose differing bits the kernels count.
import { countBits } from '@normkit/kernels/internal';
import type { Points } from '../rows/points.js';
import { reusable, type Source, unitScales } from './block.js';

/** Gives rows as bytes, each padded with zeros to `words` words. `toBytes` tells whether a row suits. */
function bytesOf(
  points: Points,
  words: number,
  toBytes: (row: Float64Array, bytes: Uint8Array, at: number) => boolean,
): Source {
  const { flat, width } = points;
  const stored = flat?.BYTES_PER_ELEMENT === 1 ? flat : undefined;
  const [wordsFor, scalesFor] = [reusable(Int32Array), reusable(Float64Array)];
  const row = new Float64Array(stored ? 0 : width);
  return (start, count) => {
    const scales = stored ? unitScales(count) : scalesFor(count);
    if (stored && width === 4 * words && stored.byteOffset % 4 === 0) {
      const data = new Int32Array(stored.buffer, stored.byteOffset + start * width, count * words);
      return { data, scales, known: scales };
    }
    const data = wordsFor(count * words);
    const bytes = new Uint8Array(data.buffer);
    for (let i = 0, from = start * width; i < count; i++, from += width) {
      if (stored) bytes.set(stored.subarray(from, from + width), 4 * words * i);
      else {
        points.read(start + i, row);
        // The metric itself decides what becomes of a row that does not suit.
        scales[i] = toBytes(row, bytes, 4 * words * i) ? 1 : NaN;
      }
    }
    return { data, scales, known: scales };
  };
}

/** Encodes rows of bytes as they are. */
export function byteSource(points: Points, words: number): Source {
  return bytesOf(points, words, (row, bytes, at) => {
    let suits = true;
    for (let i = 0; i < row.length; i++) {
      bytes[at + i] = row[i];
      suits &&= (row[i] | 0) === row[i] && row[i] >= -128 && row[i] <= 255;
    }
    return suits;
  });
}

/** Encodes each element as one bit, set unless it is zero. What is known of a row is the number of its bits. */
export function memberSource(points: Points, words: number): Source {
  const flags = bytesOf(points, 8 * words, (row, bytes, at) => {
    let missing = 0;
    for (let i = 0; i < row.length; i++) {
      bytes[at + i] = +(row[i] !== 0);
      missing |= +Number.isNaN(row[i]);
    }
    return missing === 0;
  });
  const [wordsFor, knownFor] = [reusable(Int32Array), reusable(Float64Array)];
  // So many rows are spelled out as bytes at a time.
  const band = Math.ceil(2048 / words);
  const scalesFor = reusable(Float64Array);
  return (start, count) => {
    const [data, scales, known] = [wordsFor(count * words), scalesFor(count), knownFor(count)];
    for (let first = 0; first < count; first += band) {
      const part = flags(start + first, Math.min(band, count - first));
      scales.set(part.scales, first);
      for (let row = 0; row < part.scales.length; row++) {
        known[first + row] = packRow(part.data as Int32Array, 8 * words * row, data, words * (first + row), words);
      }
    }
    return { data, scales, known };
  };
}

/** Packs the bytes from the word `from` into `words` words at `at`, in an order of its own, and counts the bits. */
function packRow(bytes: Int32Array, from: number, out: Int32Array, at: number, words: number): number {
  let bits = 0;
  for (let i = 0; i < words; i++) {
    let word = 0;
    for (let k = 0; k < 8; k++) {
      const four = bytes[from + 8 * i + k];
      // The sum carries into the top bit of each byte whose others are not all zero.
      word |= ((((four & 0x7f7f7f7f) + 0x7f7f7f7f) | four) & 0x80808080) >>> k;
    }
    out[at + i] = word;
    bits += countBits(word);
  }
  return bits;
}

/** Whether every element is 0 or 1. Other data usually shows in the first row. */
export function holdsBits(points: Points): boolean {
  const { flat, count, width } = points;
  if (flat instanceof Uint8Array) {
    for (let i = 0; i < flat.length; i++) if (flat[i] > 1) return false;
    return true;
  }
  const row = new Float64Array(width);
  for (let i = 0; i < count; i++) {
    points.read(i, row);
    let others = 0;
    // Only 0 and 1 give 0 here, and the test does not branch on which.
    for (let at = 0; at < width; at++) others |= +(row[at] * (1 - row[at]) !== 0);
    if (others) return false;
  }
  return true;
}
