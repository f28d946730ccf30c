import { randomUUID } from 'node:crypto';
import { open, unlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { badOption, naming } from '../errors.js';
import { type NpyHeader, readHeader } from '../npy/header.js';
import { MemberInflater } from '../npz/inflate.js';
import { findMembers, type Member } from '../npz/members.js';
import { STORED } from '../npz/records.js';
import { FileRange, onFile, openFile } from './file.js';
import { type ArrayFile, type Path, pathOf, type ReadOptions } from './options.js';

/** An array in an open file. */
export interface OpenArray {
  /** Names it in an error. */
  readonly label: string;
  readonly header: NpyHeader;
  /** Its elements. Whoever opened it closes the handle. */
  readonly data: FileRange;
}

const STEP = 262_144;

/** Inflates a member into a temporary file, since deflated data can only be read in order. */
async function spill(archive: FileRange, member: Member, options: ReadOptions | undefined): Promise<FileRange> {
  const path = join(tmpdir(), `normkit-${randomUUID()}.npy`);
  const handle = await open(path, 'wx+', 0o600);
  try {
    // Without a name, the file goes away with its handle, however the process ends.
    await unlink(path);
    const inflater = new MemberInflater(member);
    for (let at = 0; at < member.storedSize; at += STEP) {
      const stored = await archive.load(member.start + at, Math.min(STEP, member.storedSize - at), options?.signal);
      for (const chunk of inflater.push(stored)) await handle.writeFile(chunk);
    }
    inflater.finish();
    return new FileRange(handle, 0, member.size);
  } catch (error) {
    await handle.close();
    throw error === options?.signal?.reason ? error : naming(member.label, error);
  }
}

/** The path of an array's file, and its name if that is an archive. */
export function locate(file: ArrayFile): { path: string; name: string | undefined } {
  if (typeof file !== 'object' || file === null || !('path' in file))
    return { path: pathOf(file as Path), name: undefined };
  if (typeof file.name !== 'string') throw badOption('name', "an array's name in the archive", file.name);
  return { path: pathOf(file.path), name: file.name };
}

/** Opens an array and checks its header against the file's size. */
export async function openArray(file: ArrayFile, options: ReadOptions | undefined): Promise<OpenArray> {
  const { path, name } = locate(file);
  let source = await onFile(path, options?.signal, () => openFile(path));
  try {
    let label = path;
    if (name !== undefined) {
      const archive = source;
      await onFile(path, options?.signal, async () => {
        const [member] = findMembers(archive, { ...options, names: [name] });
        label = `${path}: ${member.label}`;
        if (member.method === STORED) source = archive.part(member.start, member.size);
        else source = await spill(archive, member, options);
        if (source.handle !== archive.handle) await archive.handle.close();
      });
    }
    const header = await onFile(label, undefined, async () => readHeader(source, options) as NpyHeader);
    return { label, header, data: source.part(header.dataOffset, header.dataBytes) };
  } catch (error) {
    await source.handle.close();
    throw error;
  }
}

/** Runs `work` on open arrays, and closes them. */
export async function withArrays<Result>(
  files: readonly ArrayFile[],
  options: ReadOptions | undefined,
  work: (arrays: OpenArray[]) => Promise<Result>,
): Promise<Result> {
  const arrays: OpenArray[] = [];
  try {
    for (const file of files) arrays.push(await openArray(file, options));
    return await work(arrays);
  } finally {
    for (const { data } of arrays) await data.handle.close();
  }
}
