import { NormkitError } from '@normkit/core';
import { showList } from '@normkit/core/toolkit';
import type { ByteSource } from '../bytes.js';
import { enforce, type Limits } from '../limits.js';
import { parseDictionary } from './dictionary.js';
import { type Dtype, dtypeOf, itemBytes, STORAGE } from './dtypes.js';

/** What a `.npy` file says of its array. */
export interface NpyHeader {
  readonly shape: readonly number[];
  readonly dtype: Dtype;
  /** Whether the first axis runs fastest. */
  readonly fortranOrder: boolean;
  /** True also for types of one byte. */
  readonly littleEndian: boolean;
  /** Where the elements start, counted from the start of the `.npy` data. */
  readonly dataOffset: number;
  /** The size of the elements, all together. */
  readonly dataBytes: number;
}

const MAGIC = '\x93NUMPY';

function startsWith(bytes: Uint8Array, text: string): boolean {
  for (let i = 0; i < text.length; i++) if (bytes[i] !== text.charCodeAt(i)) return false;
  return true;
}

/** Whether the bytes start as a `.npy` file does. */
function isNpy(bytes: Uint8Array): boolean {
  return startsWith(bytes, MAGIC);
}

/** Says what a file seems to be, going by its first 12 bytes, and what to do with it. */
export function diagnose(start: Uint8Array): string {
  if (isNpy(start)) return 'It is a .npy file: read it with decodeNpy or readNpy.';
  if (startsWith(start, 'PK')) return 'It is a ZIP archive, such as .npz: read it with decodeNpz or readNpz.';
  if (startsWith(start, '\x1f\x8b')) return 'It is compressed with gzip: decompress it first.';
  if (startsWith(start, 'version http')) return 'It is a Git LFS pointer: fetch the file with git lfs pull.';
  const text = String.fromCharCode(...start.subarray(0, 12));
  if (text.replaceAll('\0', '').includes('NUM')) return 'It was converted as if it were text: copy it as binary.';
  return `It starts with ${JSON.stringify(text)}. Pass a file that NumPy saved.`;
}

function truncated(needed: number, size: number, part: string): NormkitError {
  return new NormkitError(
    'TRUNCATED',
    `The .npy data is cut short: ${part} needs ${needed} bytes, but there are ${size}. Copy or save it again.`,
  );
}

/** Checks the magic string and version, and gives the position of the header's text. */
function textStart(start: Uint8Array, size: number): number {
  if (!startsWith(start, size < MAGIC.length ? MAGIC.slice(0, size) : MAGIC)) {
    throw new NormkitError('BAD_FORMAT', `This is not a .npy file. ${diagnose(start)}`);
  }
  if (size < 12) throw truncated(12, size, 'the start of the header');
  if (start[6] >= 1 && start[6] <= 3 && start[7] === 0) return start[6] === 1 ? 10 : 12;
  throw new NormkitError('BAD_FORMAT', `Cannot read .npy format ${start[6]}.${start[7]}. Save it as 1.0, 2.0 or 3.0.`);
}

/** The position of the elements, from the first 12 bytes of `size`. */
export function dataOffsetOf(start: Uint8Array, size: number, limits: Limits | undefined): number {
  const text = textStart(start, size);
  const length = start[8] + start[9] * 256 + (text === 10 ? 0 : start[10] * 65536 + start[11] * 16_777_216);
  if (text + length > size) throw truncated(text + length, size, 'the header');
  enforce(limits, 'maxHeaderBytes', length, "The header's size");
  return text + length;
}

/** Parses the header that `head` holds in full, and checks that its array fits in `size` bytes. */
export function parseHeader(head: Uint8Array, size: number, limits: Limits | undefined): NpyHeader {
  const dataOffset = dataOffsetOf(head, size, limits);
  const { descr, fortranOrder, shape } = parseDictionary(head, head[6] === 1 ? 10 : 12, dataOffset);
  const dtype = dtypeOf(descr);
  enforce(limits, 'maxRank', shape.length, "The array's rank");
  let span = itemBytes(dtype);
  for (const length of shape) span *= length || 1;
  const dataBytes = shape.includes(0) ? 0 : span;
  if (dataOffset + dataBytes > size) {
    throw truncated(dataBytes, size - dataOffset, `${dtype} of shape ${showList(shape)}`);
  }
  if (span > Number.MAX_SAFE_INTEGER) {
    throw new NormkitError('BAD_FORMAT', `No array can have shape ${showList(shape)}. Save the file again.`);
  }
  return {
    shape,
    dtype,
    fortranOrder,
    littleEndian: descr[0] !== '>' || itemBytes(dtype) === 1,
    dataOffset,
    dataBytes,
  };
}

/**
 * Refuses bytes after the array, which mean that its header or data has been changed.
 * Another array may follow, as when `numpy.save` is called twice on one file.
 */
export function checkEnd({ shape, dtype, dataOffset, dataBytes }: NpyHeader, source: ByteSource): void {
  const end = dataOffset + dataBytes;
  if (end === source.size || isNpy(source.read(end, MAGIC.length))) return;
  throw new NormkitError(
    'BAD_FORMAT',
    `The .npy data is too long: ${dtype} of shape ${showList(shape)} needs ${dataBytes} bytes, but there are ${source.size - dataOffset}. Copy or save it again.`,
  );
}

/** Reads and checks the header of a whole `.npy` file, touching little else. */
export function readHeader(source: ByteSource, limits: Limits | undefined): NpyHeader {
  const dataOffset = dataOffsetOf(source.read(0, 12), source.size, limits);
  const header = parseHeader(source.read(0, Math.max(dataOffset, 12)), source.size, limits);
  checkEnd(header, source);
  return header;
}

/** The header that NumPy writes for a little-endian row-major array. */
export function encodeHeader(dtype: Dtype, shape: readonly number[]): Uint8Array {
  const descr = (itemBytes(dtype) === 1 ? '|' : '<') + STORAGE[dtype].code;
  const tuple = shape.length === 1 ? `${shape[0]},` : shape.join(', ');
  // NumPy leaves room for the first length to grow to 21 digits, and starts the data at a multiple of 64.
  const room = ' '.repeat(shape.length > 0 ? 21 - String(shape[0]).length : 0);
  const text = `{'descr': '${descr}', 'fortran_order': False, 'shape': (${tuple}), }${room}`;
  const padded = `${text}${' '.repeat(64 - ((text.length + 11) % 64))}\n`;
  const whole = MAGIC + String.fromCharCode(1, 0, padded.length & 255, padded.length >> 8) + padded;
  const bytes = new Uint8Array(whole.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = whole.charCodeAt(i);
  return bytes;
}
