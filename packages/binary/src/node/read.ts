import type { TextOptions } from '../limits.js';
import type { NpyArray } from '../npy/decode.js';
import { type NpyHeader, readHeader } from '../npy/header.js';
import { checkText, decodeText, type StringArray } from '../npy/text.js';
import { ArchiveReader, type Arrays } from '../npz/decode.js';
import { type ArchiveOptions, findMembers, type Member, type NpzReadOptions } from '../npz/members.js';
import { TileBuffer } from './blocks.js';
import { type FileRange, withFile } from './file.js';
import { locate, withArrays } from './open-array.js';
import { type AbortOptions, type ArrayFile, checkReadOptions, type Path, pathOf, type ReadOptions } from './options.js';
import { wholeOf } from './tiling.js';

/** The shape, dtype and order of a file's array, checked against the file's size. */
export async function readNpyHeader(file: ArrayFile, options?: ReadOptions): Promise<NpyHeader> {
  checkReadOptions(options);
  return withArrays([file], options, async ([{ header }]) => header);
}

/** The text in a `.npy` file; undefined if it holds numbers. */
async function readText(file: FileRange, options: ReadOptions): Promise<StringArray | undefined> {
  const header = readHeader(file, options);
  if (header.dtype !== 'string') return undefined;
  checkText([header]);
  return decodeText(header, await file.load(header.dataOffset, header.dataBytes, options.signal));
}

/** Reads a whole array into memory, which with `strings: true` may hold text. */
export function readNpy(file: ArrayFile, options: ReadOptions & TextOptions): Promise<NpyArray | StringArray>;
/** Reads a whole array into memory. Fortran order shows in the strides. */
export function readNpy(file: ArrayFile, options?: ReadOptions): Promise<NpyArray>;
export async function readNpy(
  file: ArrayFile,
  options: ReadOptions & Partial<TextOptions> = {},
): Promise<NpyArray | StringArray> {
  checkReadOptions(options, ['strings']);
  const { path, name } = locate(file);
  if (name !== undefined) return (await readNpz(path, { ...options, names: [name] }))[name];
  const { strings, ...numeric } = options;
  const text = strings && (await withFile(path, options.signal, (source) => readText(source, options)));
  if (text) return text;
  return withArrays([path], numeric, ([array]) =>
    new TileBuffer(array).read(wholeOf(array.header.shape), options.signal),
  );
}

/** Reads some members of an open archive. An error that comes only when an array is touched starts with `path`. */
export async function readMembers(
  file: FileRange,
  path: string,
  members: readonly Member[],
  options: (ArchiveOptions & AbortOptions) | undefined,
): Promise<Arrays> {
  const reader = new ArchiveReader(members, options);
  for (const member of reader.wanted(path)) {
    reader.add(member, await file.load(member.start, member.storedSize, options?.signal));
  }
  return reader.finish();
}

/** Reads the arrays of a `.npz` file into memory, among which `strings: true` allows text. */
export function readNpz(
  path: Path,
  options: NpzReadOptions & AbortOptions & TextOptions,
): Promise<Record<string, NpyArray | StringArray>>;
/** Reads the arrays of a `.npz` file into memory, by name. One of a type that cannot be read throws when touched. */
export function readNpz(path: Path, options?: NpzReadOptions & AbortOptions): Promise<Record<string, NpyArray>>;
export async function readNpz(path: Path, options?: ArchiveOptions & AbortOptions): Promise<Arrays> {
  checkReadOptions(options, ['names', 'strings']);
  const label = pathOf(path);
  return withFile(label, options?.signal, (file) => readMembers(file, label, findMembers(file, options), options));
}
