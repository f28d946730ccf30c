import { NormkitError } from '@normkit/core';
import type { ByteSource } from '../bytes.js';
import { badOption, naming } from '../errors.js';
import { enforce, type Limits, type NpyReadOptions } from '../limits.js';
import { checkText } from '../npy/text.js';
import { type Entry, readDirectory } from './directory.js';
import { type Inspected, inspect, isNamedNpy } from './inspect.js';
import { keyOf, keysOf, stemOf } from './names.js';
import { DEFLATED } from './records.js';

/** How to read a `.npz` file. */
export interface NpzReadOptions extends Limits {
  /** The arrays to read; all by default. The others are neither inflated nor checked. */
  readonly names?: readonly string[] | undefined;
}

/** All that a reader of an archive may be told. */
export type ArchiveOptions = NpzReadOptions & NpyReadOptions;

/** A file in an archive, under the name that it is to have. */
export interface Member extends Inspected {
  readonly key: string;
  /** Names it in an error. */
  readonly label: string;
  /** Other names that lead to it, unless they are the key of another. */
  readonly aliases: readonly string[];
}

function memberOf(file: Inspected, key: string, aliases: readonly string[] = []): Member {
  return { ...file, key, label: `Array ${JSON.stringify(key)}`, aliases };
}

const aliasesOf = ({ spellings }: Entry): string[] => spellings.flatMap((name) => [keyOf(name), name]);

/** The arrays among some files, under NumPy's keys. */
function arraysOf(files: readonly Inspected[]): Member[] {
  const arrays = files.filter(({ content }) => content.kind !== 'other');
  const keys = keysOf(arrays.map(({ spellings }) => spellings[0]));
  return arrays.map((file) => memberOf(file, keys.get(file.spellings[0]) as string, aliasesOf(file)));
}

function allMembers(files: readonly Inspected[]): Member[] {
  const arrays = arraysOf(files);
  // These are read for their checksums alone, lest an array whose start is damaged be left out in silence.
  const doubtful = files
    .filter((file) => file.content.kind === 'other' && isNamedNpy(file))
    .map((file) => memberOf(file, keyOf(file.spellings[0])));
  if (arrays.length > 0 || files.length === 0) return [...arrays, ...doubtful];
  if (doubtful.length > 0) refuse(doubtful[0]);
  const first = JSON.stringify(files[0].spellings[0]);
  throw new NormkitError('BAD_FORMAT', `This archive holds ${first} but no .npy file. Pass one that NumPy saved.`);
}

function missing(key: string, arrays: readonly Member[]): NormkitError {
  const list = [...arrays.slice(0, 20).map((array) => array.key), ...(arrays.length > 20 ? ['…'] : [])].join(', ');
  return new NormkitError('MISSING_ARRAY', `There is no array ${JSON.stringify(key)}. The arrays are: ${list}.`);
}

function namedMembers(
  entries: readonly Entry[],
  names: readonly string[],
  look: (entry: Entry) => Inspected,
): Member[] {
  const stems = new Set(names.map(stemOf));
  const files = entries.filter(({ spellings }) => spellings.some((name) => stems.has(stemOf(name)))).map(look);
  const arrays = arraysOf(files);
  // From the weakest claim on a name to the strongest.
  const byName = new Map<string, Inspected>();
  for (const file of [...files, ...arrays]) for (const alias of aliasesOf(file)) byName.set(alias, file);
  for (const array of arrays) byName.set(array.key, array);
  return [...new Set(names)].map((name) => {
    const file = byName.get(name);
    if (!file) throw missing(name, arraysOf(entries.map(look)));
    return memberOf(file, name);
  });
}

/** Throws the reason why a member cannot be read, if there is one. */
export function refuse({ label, content }: Member): void {
  if (content.kind !== 'array') throw naming(label, content.error);
}

/** Finds the wanted arrays, and checks their headers and sizes before any is read. */
export function findMembers(source: ByteSource, options: ArchiveOptions | undefined): Member[] {
  const names = options?.names;
  if (names !== undefined && !(Array.isArray(names) && [...names].every((name) => typeof name === 'string'))) {
    throw badOption('names', 'an array of strings', names);
  }
  const entries = readDirectory(source);
  const look = (entry: Entry): Inspected => inspect(source, entry, options);
  const members = names ? namedMembers(entries, names, look) : allMembers(entries.map(look));
  const inflated = members
    .filter(({ method, content }) => method === DEFLATED && content.kind !== 'unsupported')
    .reduce((sum, { size }) => sum + size, 0);
  enforce(options, 'maxInflatedBytes', inflated, "The archive's inflated size");
  for (const member of members) if (names || member.content.kind === 'faulty') refuse(member);
  checkText(
    members.flatMap(({ content }) =>
      content.kind === 'array' && content.header.dtype === 'string' ? [content.header] : [],
    ),
  );
  return members;
}
