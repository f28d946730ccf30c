import { allocateAs, type Bytes, bytesOf, sourceOf } from '../bytes.js';
import { about } from '../errors.js';
import { checkLimits, type Limits } from '../limits.js';
import { decodeArray, type NpyArray } from '../npy/decode.js';
import { crc32 } from './crc32.js';
import { MemberInflater } from './inflate.js';
import { checkCrc, findMembers, type Member, type NpzReadOptions } from './members.js';
import { STORED } from './records.js';

function inflate(member: Member, stored: Uint8Array, limits: Limits | undefined): Uint8Array {
  const inflater = new MemberInflater(member, limits);
  let whole: Uint8Array | undefined;
  let at = 0;
  for (const chunk of inflater.push(stored)) {
    whole ??= allocateAs(Uint8Array, member.size);
    whole.set(chunk, at);
    at += chunk.length;
  }
  inflater.finish();
  return whole ?? new Uint8Array(0);
}

/** The array in a member's stored bytes. */
export function decodeMember(member: Member, stored: Uint8Array, limits: Limits | undefined): NpyArray {
  return about(member.label, () => {
    if (member.method !== STORED) return decodeArray(inflate(member, stored, limits), limits);
    checkCrc(member, crc32(stored));
    return decodeArray(stored, limits);
  });
}

/**
 * Reads a `.npz` file's bytes, compressed or not, as its arrays by name. Each is checked against its checksum.
 * A stored array that happens to be aligned shares memory with `bytes`.
 *
 * @example
 * const { weights, bias } = decodeNpz(bytes);
 */
export function decodeNpz(bytes: Bytes, options?: NpzReadOptions): Record<string, NpyArray> {
  checkLimits(options, ['names']);
  const source = sourceOf(bytesOf(bytes));
  return Object.fromEntries(
    findMembers(source, options).map((member) => [
      member.key,
      decodeMember(member, source.read(member.start, member.storedSize), options),
    ]),
  );
}
