// Reads a ZIP archive's directory. fflate's reader checks neither sizes nor checksums, and needs the whole file.
import { NormkitError } from '@normkit/core';
import { type ByteSource, fieldsOf } from '../bytes.js';
import { diagnose } from '../npy/header.js';
import { END, END_64, ENTRY, ESCAPE, EXTRA_64, LOCAL, LOCATOR_64 } from './records.js';

/** What the directory says of one file in the archive. */
export interface Entry {
  readonly name: string;
  readonly encrypted: boolean;
  readonly method: number;
  readonly crc: number;
  /** Its size once inflated. */
  readonly size: number;
  /** Its size in the archive. */
  readonly storedSize: number;
  readonly headerOffset: number;
}

/** The error for an archive that contradicts itself. */
export function damaged(fault: string): NormkitError {
  return new NormkitError('BAD_FORMAT', `The archive is damaged: ${fault}. Copy or save it again.`);
}

const uint64 = (fields: DataView, at: number): number => Number(fields.getBigUint64(at, true));

const decoder = /* @__PURE__ */ new TextDecoder('utf-8', { ignoreBOM: true });

// The bytes are copied, as browsers refuse to decode shared memory.
const nameOf = (bytes: Uint8Array): string => decoder.decode(new Uint8Array(bytes));

/** Exactly `length` bytes, which must lie inside the source. */
function part(source: ByteSource, position: number, length: number): Uint8Array {
  if (position + length <= source.size) return source.read(position, length);
  throw damaged(`it points to ${length} bytes at ${position}, but has ${source.size}`);
}

function record(source: ByteSource, position: number, length: number, signature: number): DataView {
  const fields = fieldsOf(part(source, position, length));
  if (fields.getUint32(0, true) === signature) return fields;
  throw damaged(`the record at byte ${position} is not the one announced`);
}

/** The position of the last record, which a comment of up to 65,535 bytes may follow. */
function findEnd(source: ByteSource): number {
  const start = Math.max(0, source.size - 22 - 65535);
  const tail = fieldsOf(source.read(start, source.size - start));
  for (let at = tail.byteLength - 22; at >= 0; at--) {
    if (tail.getUint32(at, true) === END && at + 22 + tail.getUint16(at + 20, true) <= tail.byteLength)
      return start + at;
  }
  throw new NormkitError(
    'TRUNCATED',
    `The archive is cut short: its ${source.size} bytes end without a directory. Copy or save it again.`,
  );
}

function locateDirectory(source: ByteSource): { count: number; size: number; offset: number } {
  const head = source.read(0, 12);
  if (head.length > 0 && (head[0] !== 0x50 || (head[1] ?? 0x4b) !== 0x4b)) {
    throw new NormkitError('BAD_FORMAT', `This is not a .npz file. ${diagnose(head)}`);
  }
  const end = findEnd(source);
  const locator = end >= 20 ? fieldsOf(source.read(end - 20, 20)) : undefined;
  if (locator?.getUint32(0, true) === LOCATOR_64) {
    const wide = record(source, uint64(locator, 8), 56, END_64);
    return { count: uint64(wide, 32), size: uint64(wide, 40), offset: uint64(wide, 48) };
  }
  const fields = record(source, end, 22, END);
  return { count: fields.getUint16(10, true), size: fields.getUint32(12, true), offset: fields.getUint32(16, true) };
}

/** The values of the ZIP64 field among an entry's extra fields. */
function wideValues(extra: DataView): number[] {
  for (let at = 0; at + 4 <= extra.byteLength; at += 4 + extra.getUint16(at + 2, true)) {
    if (extra.getUint16(at, true) !== EXTRA_64) continue;
    const length = Math.min(extra.getUint16(at + 2, true), extra.byteLength - at - 4);
    return Array.from({ length: length >> 3 }, (_, i) => uint64(extra, at + 4 + 8 * i));
  }
  return [];
}

/** The archive's entries, in order. */
export function readDirectory(source: ByteSource): Entry[] {
  const { count, size, offset } = locateDirectory(source);
  const entries: Entry[] = [];
  let at = offset;
  while (at < offset + size) {
    const fields = record(source, at, 46, ENTRY);
    const [nameLength, extraLength, commentLength] = [28, 30, 32].map((field) => fields.getUint16(field, true));
    const rest = part(source, at + 46, nameLength + extraLength);
    const wide = wideValues(fieldsOf(rest.subarray(nameLength)));
    // The ZIP64 field lists only the escaped values, in this order.
    const [inflated, storedSize, headerOffset] = [24, 20, 42]
      .map((field) => fields.getUint32(field, true))
      .map((value) => (value === ESCAPE ? (wide.shift() ?? value) : value));
    entries.push({
      name: nameOf(rest.subarray(0, nameLength)),
      encrypted: (fields.getUint16(8, true) & 1) === 1,
      method: fields.getUint16(10, true),
      crc: fields.getUint32(16, true),
      size: inflated,
      storedSize,
      headerOffset,
    });
    at += 46 + nameLength + extraLength + commentLength;
  }
  if (entries.length !== count) throw damaged(`it announces ${count} files, but lists ${entries.length}`);
  // Entries that share their data would multiply a small file in memory.
  const total = entries.reduce((sum, entry) => sum + entry.storedSize, 0);
  if (total > source.size) throw damaged(`its files claim ${total} bytes, but it has ${source.size}`);
  return entries;
}

/** Where an entry's data starts. */
export function locateData(source: ByteSource, { name, headerOffset, storedSize }: Entry): number {
  const fields = record(source, headerOffset, 30, LOCAL);
  const nameLength = fields.getUint16(26, true);
  // No checksum covers a name, but it is written twice.
  const localName = nameOf(part(source, headerOffset + 30, nameLength));
  if (localName !== name) throw damaged(`${JSON.stringify(name)} is also named ${JSON.stringify(localName)}`);
  const start = headerOffset + 30 + nameLength + fields.getUint16(28, true);
  if (start + storedSize <= source.size) return start;
  throw damaged(`it points to ${storedSize} bytes at ${start}, but has ${source.size}`);
}
