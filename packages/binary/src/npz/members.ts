import { NormkitError } from '@normkit/core';
import type { ByteSource } from '../bytes.js';
import { about, badOption } from '../errors.js';
import { enforce, type Limits } from '../limits.js';
import { damaged, type Entry, locateData, readDirectory } from './directory.js';
import { DEFLATED, STORED } from './records.js';

/** How to read a `.npz` file. */
export interface NpzReadOptions extends Limits {
  /** The arrays to read; all by default. The others are neither inflated nor checked. */
  readonly names?: readonly string[] | undefined;
}

/** An array in an archive. */
export interface Member extends Entry {
  /** Its name in NumPy, without `.npy`. */
  readonly key: string;
  /** Names it in an error. */
  readonly label: string;
  readonly start: number;
}

// Deflate cannot do better: two bits stand for 258 bytes at most.
const BEST_RATIO = 1032;

function checkEntry({ encrypted, method, size, storedSize }: Entry): void {
  if (encrypted || (method !== STORED && method !== DEFLATED)) {
    const fault = encrypted ? 'It is encrypted' : `It has compression method ${method}`;
    throw new NormkitError('BAD_FORMAT', `${fault}. Save it with numpy.savez or numpy.savez_compressed.`);
  }
  if (method === STORED ? size !== storedSize : size > storedSize * BEST_RATIO) {
    throw damaged(`${storedSize} bytes cannot hold the ${size} announced`);
  }
}

// macOS adds a shadow of each file when it makes an archive.
const isArray = ({ name }: Entry): boolean => name.endsWith('.npy') && !name.startsWith('__MACOSX/');

/** The entries that are arrays, by key. Of two with one name the later counts, as in NumPy. */
function arraysOf(entries: readonly Entry[]): Map<string, Entry> {
  const arrays = entries.filter(isArray);
  if (arrays.length === 0 && entries.length > 0) {
    const first = JSON.stringify(entries[0].name);
    throw new NormkitError('BAD_FORMAT', `This archive holds ${first} but no .npy file. Pass one that NumPy saved.`);
  }
  return new Map(arrays.map((entry) => [entry.name.slice(0, -'.npy'.length), entry]));
}

function missing(key: string, keys: readonly string[]): NormkitError {
  const list = keys.slice(0, 20).join(', ') + (keys.length > 20 ? ', …' : '');
  return new NormkitError('MISSING_ARRAY', `There is no array ${JSON.stringify(key)}. The arrays are: ${list}.`);
}

/** Finds the wanted arrays, and checks their sizes before any is read. */
export function findMembers(source: ByteSource, options: NpzReadOptions | undefined): Member[] {
  const names = options?.names;
  if (names !== undefined && !(Array.isArray(names) && names.every((name) => typeof name === 'string'))) {
    throw badOption('names', 'an array of strings', names);
  }
  const entries = readDirectory(source);
  const arrays = arraysOf(entries);
  // An array whose name is damaged would otherwise pass for some other file, and be left out.
  if (names === undefined) for (const entry of entries) if (!isArray(entry)) locateData(source, entry);
  const members = [...new Set(names ?? arrays.keys())].map((key): Member => {
    const entry = arrays.get(key);
    if (!entry) throw missing(key, [...arrays.keys()]);
    const label = `Array ${JSON.stringify(key)}`;
    return { ...entry, key, label, start: about(label, () => locateData(source, entry)) };
  });
  const inflated = members.reduce((sum, { method, size }) => sum + (method === DEFLATED ? size : 0), 0);
  enforce(options, 'maxInflatedBytes', inflated, "The archive's inflated size");
  for (const member of members) about(member.label, () => checkEntry(member));
  return members;
}

/** Throws unless a member's data has the checksum that the directory gives. */
export function checkCrc({ crc }: Member, actual: number): void {
  if (actual !== crc) throw damaged(`the checksum is ${actual.toString(16)}, not ${crc.toString(16)}`);
}
