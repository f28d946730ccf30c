import { allocateArray } from '@normkit/core/internal';
import { type ByteSource, type Bytes, bytesOf, sourceOf } from '../bytes.js';
import { about } from '../errors.js';
import { checkLimits, type NpyReadOptions, type TextOptions } from '../limits.js';
import { decodeArray, type NpyArray } from '../npy/decode.js';
import type { StringArray } from '../npy/text.js';
import { crc32 } from './crc32.js';
import { checkCrc, MemberInflater } from './inflate.js';
import { type ArchiveOptions, findMembers, type Member, type NpzReadOptions, refuse } from './members.js';
import { STORED } from './records.js';

/** The arrays of an archive by name, of which some may be text. */
export type Arrays = Record<string, NpyArray | StringArray>;

/** The first `length` bytes of a member, all of which is checked. */
function checkedBytes(member: Member, stored: Uint8Array, length: number): Uint8Array {
  if (member.method === STORED) {
    checkCrc(member, crc32(stored));
    return stored.subarray(0, length);
  }
  const inflater = new MemberInflater(member);
  const kept = allocateArray(Uint8Array, length);
  let at = 0;
  for (const chunk of inflater.push(stored)) {
    if (at < length) kept.set(chunk.subarray(0, length - at), at);
    at += chunk.length;
  }
  inflater.finish();
  return kept;
}

/** Gathers an archive's arrays, one member after another. */
export class ArchiveReader {
  private readonly arrays: Arrays = {};

  constructor(
    private readonly members: readonly Member[],
    private readonly options: NpyReadOptions | undefined,
  ) {}

  /** Gives each member whose stored bytes are needed, for the caller to {@link add} before it goes on. */
  *wanted(subject?: string): Generator<Member> {
    for (const member of this.members) {
      if (member.content.kind !== 'unsupported') yield member;
      else {
        const get = (): void => (subject === undefined ? refuse(member) : about(subject, () => refuse(member)));
        const set = (value: unknown): void => this.define(member.key, { value, writable: true });
        this.define(member.key, { get, set });
      }
    }
  }

  /** Takes a member's stored bytes. */
  add(member: Member, stored: Uint8Array): void {
    const { content, key, label } = member;
    about(label, () => {
      const length = content.kind === 'array' ? content.header.dataOffset + content.header.dataBytes : 0;
      const bytes = checkedBytes(member, stored, length);
      if (content.kind === 'array') this.define(key, { value: decodeArray(bytes, this.options), writable: true });
    });
  }

  /** The arrays, which their other names lead to as well. */
  finish(): Arrays {
    const { arrays } = this;
    for (const { key, aliases } of this.members) {
      for (const alias of aliases) {
        if (Object.hasOwn(arrays, alias)) continue;
        this.define(alias, { ...Object.getOwnPropertyDescriptor(arrays, key), enumerable: false });
      }
    }
    return arrays;
  }

  // Not by assignment, since a key may be `__proto__`.
  private define(key: string, property: PropertyDescriptor): void {
    Object.defineProperty(this.arrays, key, { enumerable: true, configurable: true, ...property });
  }
}

/** Reads some members of an archive in memory. */
export function decodeMembers(
  source: ByteSource,
  members: readonly Member[],
  options: NpyReadOptions | undefined,
): Arrays {
  const reader = new ArchiveReader(members, options);
  for (const member of reader.wanted()) reader.add(member, source.read(member.start, member.storedSize));
  return reader.finish();
}

/** Reads a `.npz` file's bytes, among whose arrays `strings: true` allows text. */
export function decodeNpz(bytes: Bytes, options: NpzReadOptions & TextOptions): Record<string, NpyArray | StringArray>;
/**
 * Reads a `.npz` file's bytes, compressed or not, as its arrays by name. Each is checked against its checksum.
 * A stored array that happens to be aligned shares memory with `bytes`. An array of a type that cannot be read
 * throws only when its property is.
 *
 * @example
 * const { weights, bias } = decodeNpz(bytes);
 */
export function decodeNpz(bytes: Bytes, options?: NpzReadOptions): Record<string, NpyArray>;
export function decodeNpz(bytes: Bytes, options?: ArchiveOptions): Arrays {
  checkLimits(options, ['names', 'strings']);
  const source = sourceOf(bytesOf(bytes));
  return decodeMembers(source, findMembers(source, options), options);
}
