// Reads a ZIP archive's directory. fflate's reader checks neither sizes nor checksums, and needs the whole file.
import { checkHeap } from '@normkit/core/internal';
import { type ByteSource, fieldsOf } from '../bytes.js';
import { locateDirectory } from './end.js';
import { checkInside, damaged, part, record, uint64 } from './fields.js';
import { nameOf, spellingsOf } from './names.js';
import { ENTRY, ESCAPE, EXTRA_64, EXTRA_PATH, LOCAL, UTF8_NAME } from './records.js';

/** What the directory says of one file in the archive. */
export interface Entry {
  /** Its name, and then the other ways to read that. */
  readonly spellings: readonly string[];
  /** The name that its own header must repeat. */
  readonly headerName: string;
  readonly encrypted: boolean;
  readonly method: number;
  readonly crc: number;
  /** Its size once inflated. */
  readonly size: number;
  /** Its size in the archive. */
  readonly storedSize: number;
  readonly headerOffset: number;
}

// What is kept of each array while an archive is read: its entry, names, header and tensor.
const OBJECTS_PER_ENTRY = 24;

/** The content of the extra field with this tag. */
function extraField(extra: Uint8Array, tag: number): Uint8Array | undefined {
  const fields = fieldsOf(extra);
  for (let at = 0; at + 4 <= extra.length; at += 4 + fields.getUint16(at + 2, true)) {
    if (fields.getUint16(at, true) === tag) return extra.subarray(at + 4, at + 4 + fields.getUint16(at + 2, true));
  }
  return undefined;
}

function entryOf(fields: DataView, name: Uint8Array, extra: Uint8Array, shift: number): Entry {
  const wide = fieldsOf(extraField(extra, EXTRA_64) ?? extra.subarray(0, 0));
  let used = 0;
  // The ZIP64 field lists only the escaped values, in this order.
  const [size, storedSize, headerOffset] = [24, 20, 42]
    .map((field) => fields.getUint32(field, true))
    .map((value) => (value === ESCAPE && 8 * used + 8 <= wide.byteLength ? uint64(wide, 8 * used++) : value));
  const flags = fields.getUint16(8, true);
  const isUtf8 = (flags & UTF8_NAME) !== 0;
  return {
    spellings: spellingsOf(name, isUtf8, extraField(extra, EXTRA_PATH)),
    headerName: nameOf(name, isUtf8),
    encrypted: (flags & 1) === 1,
    method: fields.getUint16(10, true),
    crc: fields.getUint32(16, true),
    size,
    storedSize,
    headerOffset: headerOffset + shift,
  };
}

/** How many entries a directory seems to hold, going by their signatures alone. */
function countSignatures(directory: Uint8Array): number {
  const fields = fieldsOf(directory);
  let count = 0;
  for (let at = 0; at + 4 <= directory.length; at++) if (fields.getUint32(at, true) === ENTRY) count++;
  return count;
}

/** The archive's entries, in order. Of two with one name the later counts, as in NumPy. */
export function readDirectory(source: ByteSource): Entry[] {
  const { start, size, end, count, shift } = locateDirectory(source);
  checkInside(source, start, size);
  // The count may be wrong, but an entry takes 46 bytes at least.
  checkHeap(
    Math.ceil(size / 4),
    OBJECTS_PER_ENTRY * Math.floor(size / 46),
    "the archive's directory",
    'Save fewer arrays to a file.',
  );
  const byName = new Map<string, Entry>();
  let listed = 0;
  for (let at = start; at < start + size; listed++) {
    const fields = record(source, at, 46, ENTRY);
    const [nameLength, extraLength, commentLength] = [28, 30, 32].map((field) => fields.getUint16(field, true));
    const rest = part(source, at + 46, nameLength + extraLength);
    const entry = entryOf(fields, rest.subarray(0, nameLength), rest.subarray(nameLength), shift);
    byName.set(entry.spellings[0], entry);
    at += 46 + nameLength + extraLength + commentLength;
  }
  // Writers get the count wrong and Python ignores it, so it only matters where a damaged length hides entries.
  if (listed < count && (listed === 0 || listed < countSignatures(part(source, start, Math.max(size, end - start))))) {
    throw damaged(`it announces ${count} files, but lists ${listed}`);
  }
  const entries = [...byName.values()];
  // Entries that share their data would multiply a small file in memory.
  const total = entries.reduce((sum, entry) => sum + entry.storedSize, 0);
  if (total > source.size) throw damaged(`its files claim ${total} bytes, but it has ${source.size}`);
  return entries;
}

/** Where an entry's data starts. */
export function locateData(source: ByteSource, { headerName, headerOffset, storedSize }: Entry): number {
  const fields = record(source, headerOffset, 30, LOCAL);
  const nameLength = fields.getUint16(26, true);
  // No checksum covers a name, but it is written twice.
  const name = nameOf(part(source, headerOffset + 30, nameLength), (fields.getUint16(6, true) & UTF8_NAME) !== 0);
  if (name !== headerName) throw damaged(`${JSON.stringify(headerName)} is also named ${JSON.stringify(name)}`);
  const start = headerOffset + 30 + nameLength + fields.getUint16(28, true);
  checkInside(source, start, storedSize);
  return start;
}
