// Tells what a file in an archive is from its first bytes, as NumPy does, and not from its name.
import { NormkitError } from '@normkit/core';
import { type ByteSource, concatenate } from '../bytes.js';
import type { NpyReadOptions } from '../limits.js';
import { diagnose, isNpy, type NpyHeader, readHeader, type TextHeader } from '../npy/header.js';
import { type Entry, locateData } from './directory.js';
import { damaged } from './fields.js';
import { MemberInflater } from './inflate.js';
import { DEFLATED, STORED } from './records.js';

/** What a file in an archive holds. */
export type Content =
  | { readonly kind: 'array'; readonly header: NpyHeader | TextHeader }
  /** An array of a type that is not read, no array at all, or something damaged or over a limit. */
  | { readonly kind: 'unsupported' | 'other' | 'faulty'; readonly error: NormkitError };

/** A file in an archive, with the position of its data. */
export interface Inspected extends Entry {
  readonly start: number;
  readonly content: Content;
}

// Deflate cannot do better: two bits stand for 258 bytes at most.
const BEST_RATIO = 1032;
const FIRST_STEP = 256;

function checkEntry({ encrypted, method, size, storedSize }: Entry): void {
  if (encrypted || (method !== STORED && method !== DEFLATED)) {
    const fault = encrypted ? 'It is encrypted' : `It has compression method ${method}`;
    throw new NormkitError('BAD_FORMAT', `${fault}. Save it with numpy.savez or numpy.savez_compressed.`);
  }
  if (method === STORED ? size !== storedSize : size > storedSize * BEST_RATIO) {
    throw damaged(`${storedSize} bytes cannot hold the ${size} announced`);
  }
}

/** A file's own bytes, of which no more are inflated than are read. */
function contentOf(archive: ByteSource, entry: Entry, start: number): ByteSource {
  const { size, storedSize } = entry;
  if (entry.method === STORED) {
    return { size, read: (position, length) => archive.read(start + position, Math.min(length, size - position)) };
  }
  const inflater = new MemberInflater(entry);
  let head: Uint8Array = new Uint8Array(0);
  let consumed = 0;
  const read = (position: number, length: number): Uint8Array => {
    const chunks = [head];
    for (let produced = head.length; produced < Math.min(position + length, size); ) {
      if (consumed === storedSize) inflater.finish();
      const step = archive.read(start + consumed, Math.min(Math.max(FIRST_STEP, consumed >> 3), storedSize - consumed));
      consumed += step.length;
      for (const chunk of inflater.push(step)) produced += chunks[chunks.push(chunk) - 1].length;
    }
    if (chunks.length > 1) head = concatenate(chunks);
    return head.subarray(position, position + length);
  };
  return { size, read };
}

/** Whether a file would be taken for an array by its name. macOS adds a `._` shadow of each file to its archives. */
export const isNamedNpy = ({ spellings: [name] }: Entry): boolean =>
  /\.npy$/i.test(name) && !/(^|\/)\._[^/]*$/.test(name);

const hasNoSuffix = ({ spellings: [name] }: Entry): boolean => /(^|\/)[^./]+$/.test(name);

/** Looks at the start of a file in an archive. */
export function inspect(archive: ByteSource, entry: Entry, options: NpyReadOptions | undefined): Inspected {
  let start = 0;
  // A name that is damaged says nothing, so a fault counts until the name is known good.
  let mayBeArray = true;
  try {
    start = locateData(archive, entry);
    mayBeArray = isNamedNpy(entry) || hasNoSuffix(entry);
    checkEntry(entry);
    const source = contentOf(archive, entry, start);
    const head = source.read(0, 12);
    mayBeArray = isNpy(head);
    if (!mayBeArray) throw new NormkitError('BAD_FORMAT', `This is not a .npy file. ${diagnose(head)}`);
    return { ...entry, start, content: { kind: 'array', header: readHeader(source, options) } };
  } catch (error) {
    if (!(error instanceof NormkitError)) throw error;
    const kind = error.code === 'UNSUPPORTED_DTYPE' ? 'unsupported' : mayBeArray ? 'faulty' : 'other';
    return { ...entry, start, content: { kind, error } };
  }
}
