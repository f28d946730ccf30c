// Writes a ZIP archive as NumPy does: ZIP64 sizes in every local header, and a fixed date, so equal data gives equal bytes.

import { Deflate } from 'fflate';
import { byteLengthOf, piecesOf } from '../bytes.js';
import { encodeUtf8 } from '../utf8.js';
import { crc32 } from './crc32.js';
import { DEFLATED, END, END_64, ENTRY, ESCAPE, EXTRA_64, LOCAL, LOCATOR_64, STORED, UTF8_NAME } from './records.js';

const VERSION = 45;
const MADE_ON_UNIX = 0x300;
const FIRST_OF_1980 = 0x21;
const OWNER_ONLY = 0x1800000;
// Python's bound: some readers take the 32-bit fields as signed.
const LARGEST_NARROW = 0x7fffffff;

/** Little-endian fields of the given widths. */
function record(widths: readonly number[], values: readonly number[]): Uint8Array {
  const bytes = new Uint8Array(widths.reduce((sum, width) => sum + width, 0));
  let at = 0;
  for (let i = 0; i < widths.length; i++) {
    for (let rest = values[i], end = at + widths[i]; at < end; rest = Math.floor(rest / 256)) bytes[at++] = rest % 256;
  }
  return bytes;
}

function wideField(values: readonly number[]): Uint8Array {
  if (values.length === 0) return new Uint8Array(0);
  return record([2, 2, ...values.map(() => 8)], [EXTRA_64, 8 * values.length, ...values]);
}

function deflate(pieces: readonly Uint8Array[]): Uint8Array[] {
  const chunks: Uint8Array[] = [];
  const stream = new Deflate((chunk) => chunks.push(chunk));
  for (const [i, piece] of pieces.entries()) stream.push(piece, i === pieces.length - 1);
  return chunks;
}

/** An archive that is written one member after another. */
export class ZipWriter {
  private readonly directory: Uint8Array[] = [];
  private count = 0;
  private offset = 0;

  constructor(private readonly compress: boolean) {}

  /** The number of bytes given so far. */
  get size(): number {
    return this.offset;
  }

  /** The archive's bytes for one more member. */
  add(fileName: string, content: readonly ArrayBufferView[]): Uint8Array[] {
    const name = encodeUtf8(fileName);
    const pieces = content.flatMap((part) => [...piecesOf(part)]);
    const stored = this.compress ? deflate(pieces) : pieces;
    const sizes = [byteLengthOf(pieces), byteLengthOf(stored)];
    const crc = pieces.reduce((before, piece) => crc32(piece, before), 0);
    const [flags, method] = [name.length === fileName.length ? 0 : UTF8_NAME, this.compress ? DEFLATED : STORED];
    const shared = (size: number, storedSize: number, extra: Uint8Array): Uint8Array =>
      record(
        [2, 2, 2, 2, 2, 4, 4, 4, 2, 2],
        [VERSION, flags, method, 0, FIRST_OF_1980, crc, storedSize, size, name.length, extra.length],
      );

    const [large, far] = [Math.max(...sizes) > LARGEST_NARROW, this.offset > LARGEST_NARROW];
    const extra = wideField([...(large ? sizes : []), ...(far ? [this.offset] : [])]);
    this.directory.push(
      record([4, 2], [ENTRY, MADE_ON_UNIX | VERSION]),
      large ? shared(ESCAPE, ESCAPE, extra) : shared(sizes[0], sizes[1], extra),
      record([2, 2, 2, 4, 4], [0, 0, 0, OWNER_ONLY, far ? ESCAPE : this.offset]),
      name,
      extra,
    );
    const localExtra = wideField(sizes);
    const parts = [record([4], [LOCAL]), shared(ESCAPE, ESCAPE, localExtra), name, localExtra, ...stored];
    this.offset += byteLengthOf(parts);
    this.count++;
    return parts;
  }

  /** The bytes that end the archive. */
  finish(): Uint8Array[] {
    const { count, offset } = this;
    const size = byteLengthOf(this.directory);
    const wide = [
      record([4, 8, 2, 2, 4, 4, 8, 8, 8, 8], [END_64, 44, VERSION, VERSION, 0, 0, count, count, size, offset]),
      record([4, 4, 8, 4], [LOCATOR_64, 0, offset + size, 1]),
    ];
    const few = Math.min(count, 0xffff);
    const end = record(
      [4, 2, 2, 2, 2, 4, 4, 2],
      [END, 0, 0, few, few, Math.min(size, ESCAPE), Math.min(offset, ESCAPE), 0],
    );
    return [...this.directory, ...(count > few || Math.max(size, offset) > LARGEST_NARROW ? wide : []), end];
  }
}
