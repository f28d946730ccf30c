import { NormkitError } from '@normkit/core';
import { showList } from '@normkit/core/toolkit';
import type { ByteSource } from '../bytes.js';
import { enforce, type Limits, type NpyReadOptions } from '../limits.js';
import { parseDictionary } from './dictionary.js';
import { type Dtype, dtypeOf, itemBytes, STORAGE, type TextType, textTypeOf } from './dtypes.js';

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
const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const CONVERTED = 'It was converted as if it were text: copy it as binary.';

function startsWith(bytes: Uint8Array, text: string): boolean {
  for (let i = 0; i < text.length; i++) if (bytes[i] !== text.charCodeAt(i)) return false;
  return true;
}

/** Whether the bytes start as a `.npy` file does. */
export function isNpy(bytes: Uint8Array): boolean {
  return startsWith(bytes, MAGIC);
}

/** Says what a file seems to be, going by its first 12 bytes, and what to do with it. */
export function diagnose(start: Uint8Array): string {
  if (isNpy(start)) return 'It is a .npy file: read it with decodeNpy or readNpy.';
  if (startsWith(start, 'PK')) return 'It is a ZIP archive, such as .npz: read it with decodeNpz or readNpz.';
  if (startsWith(start, '\x1f\x8b')) return 'It is compressed with gzip: decompress it first.';
  if (startsWith(start, 'version http')) return 'It is a Git LFS pointer: fetch the file with git lfs pull.';
  const text = String.fromCharCode(...start.subarray(0, 12));
  if (text.replaceAll('\0', '').includes('NUM')) return CONVERTED;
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

/** The header of a text array. */
export interface TextHeader extends Omit<NpyHeader, 'dtype'>, TextType {
  readonly dtype: 'string';
}

/** Parses the header that `head` holds in full, and checks that its array fits in `size` bytes. */
export function parseHeader(
  head: Uint8Array,
  size: number,
  options: NpyReadOptions | undefined,
): NpyHeader | TextHeader {
  const dataOffset = dataOffsetOf(head, size, options);
  const { descr, fortranOrder, shape } = parseDictionary(head, head[6] === 1 ? 10 : 12, dataOffset);
  const text = options?.strings ? textTypeOf(descr) : undefined;
  const dtype = text ? 'string' : dtypeOf(descr);
  const item = text ? text.characters * text.characterBytes : itemBytes(dtype as Dtype);
  enforce(options, 'maxRank', shape.length, "The array's rank");
  let span = item || 1;
  for (const length of shape) span *= length || 1;
  const dataBytes = item === 0 || shape.includes(0) ? 0 : span;
  if (dataOffset + dataBytes > size) {
    throw truncated(dataBytes, size - dataOffset, `${dtype} of shape ${showList(shape)}`);
  }
  if (span > Number.MAX_SAFE_INTEGER) {
    throw new NormkitError('BAD_FORMAT', `No array can have shape ${showList(shape)}. Save the file again.`);
  }
  // Anything may follow the data, but a line feed pushed out of the header has shifted every element.
  if (dataOffset + dataBytes < size && head[dataOffset - 1] === CARRIAGE_RETURN && head[dataOffset] === LINE_FEED) {
    throw new NormkitError(
      'BAD_FORMAT',
      `The .npy data needs ${dataBytes} bytes, but there are ${size - dataOffset}. ${CONVERTED}`,
    );
  }
  const littleEndian = descr[0] !== '>' || item === 1;
  const header = { shape, dtype, fortranOrder, littleEndian, dataOffset, dataBytes };
  return (text ? { ...header, ...text } : header) as NpyHeader | TextHeader;
}

/** Reads and checks the header of a whole `.npy` file, touching little else. */
export function readHeader(source: ByteSource, options: NpyReadOptions | undefined): NpyHeader | TextHeader {
  const dataOffset = dataOffsetOf(source.read(0, 12), source.size, options);
  return parseHeader(source.read(0, Math.max(dataOffset + 1, 12)), source.size, options);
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
