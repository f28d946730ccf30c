import { allocateAs } from '../bytes.js';
import type { NpyArray } from '../npy/decode.js';
import type { NpyHeader } from '../npy/header.js';
import { decodeMember } from '../npz/decode.js';
import { findMembers, type NpzReadOptions } from '../npz/members.js';
import { TileBuffer } from './blocks.js';
import { onFile, openFile } from './file.js';
import { locate, withArrays } from './open-array.js';
import { type AbortOptions, type ArrayFile, checkReadOptions, type Path, pathOf, type ReadOptions } from './options.js';
import { wholeOf } from './tiling.js';

/** The shape, dtype and order of a file's array, checked against the file's size. */
export async function readNpyHeader(file: ArrayFile, options?: ReadOptions): Promise<NpyHeader> {
  checkReadOptions(options);
  return withArrays([file], options, async ([{ header }]) => header);
}

/** Reads a whole array into memory. Fortran order shows in the strides. */
export async function readNpy(file: ArrayFile, options?: ReadOptions): Promise<NpyArray> {
  checkReadOptions(options);
  const { path, name } = locate(file);
  if (name !== undefined) return (await readNpz(path, { ...options, names: [name] }))[name];
  return withArrays([path], options, ([array]) =>
    new TileBuffer(array).read(wholeOf(array.header.shape), options?.signal),
  );
}

/** Reads the arrays of a `.npz` file into memory, by name. */
export async function readNpz(path: Path, options?: NpzReadOptions & AbortOptions): Promise<Record<string, NpyArray>> {
  checkReadOptions(options, ['names']);
  const label = pathOf(path);
  return onFile(label, options?.signal, async () => {
    const file = await openFile(label);
    try {
      const arrays: [string, NpyArray][] = [];
      for (const member of findMembers(file, options)) {
        const stored = allocateAs(Uint8Array, member.storedSize);
        await file.fill(stored, member.start, options?.signal);
        arrays.push([member.key, decodeMember(member, stored, options)]);
      }
      return Object.fromEntries(arrays);
    } finally {
      await file.handle.close();
    }
  });
}
