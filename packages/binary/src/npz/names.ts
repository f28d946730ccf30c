// The names of an archive's files, as Python reads them, and the keys that NumPy makes of them.

import { fieldsOf } from '../bytes.js';
import { utf8Decoder } from '../utf8.js';
import { crc32 } from './crc32.js';

// The upper half of code page 437, in which ZIP has every name that is not marked as UTF-8.
const CP437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
  '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';
const SUFFIX = '.npy';

const utf8 = /* @__PURE__ */ utf8Decoder(false);

/** The name in a header. */
export function nameOf(bytes: Uint8Array, isUtf8: boolean): string {
  if (isUtf8 || bytes.every((byte) => byte < 128)) return utf8(bytes);
  return Array.from(bytes, (byte) => (byte < 128 ? String.fromCharCode(byte) : CP437[byte - 128])).join('');
}

/** The name in Info-ZIP's Unicode path field, unless the file was renamed after that was written. */
function unicodePath(bytes: Uint8Array, field: Uint8Array | undefined): string | undefined {
  if (field === undefined || field.length <= 5 || field[0] !== 1) return undefined;
  return fieldsOf(field).getUint32(1, true) === crc32(bytes) ? utf8(field.subarray(5)) : undefined;
}

/**
 * A file's name, and then its other readings: Python before 3.12 ignores the Unicode path field,
 * and macOS writes UTF-8 without saying so.
 */
export function spellingsOf(bytes: Uint8Array, isUtf8: boolean, pathField: Uint8Array | undefined): string[] {
  const [written, guessed] = [nameOf(bytes, isUtf8), utf8(bytes)];
  const all = [unicodePath(bytes, pathField) ?? written, written, guessed.includes('\ufffd') ? written : guessed];
  return [...new Set(all.map((name) => name.split('\0', 1)[0]))];
}

/** NumPy's key for a file. */
export const keyOf = (name: string): string => (name.endsWith(SUFFIX) ? name.slice(0, -SUFFIX.length) : name);

/** What is common to all the names that could compete for one key. */
export function stemOf(name: string): string {
  let end = name.length;
  while (name.endsWith(SUFFIX, end)) end -= SUFFIX.length;
  return name.slice(0, end);
}

/** The key of each of some distinct names. Where `x` has taken the key of `x.npy`, that keeps its suffix. */
export function keysOf(names: readonly string[]): Map<string, string> {
  const keys = new Map<string, string>();
  const taken = new Set<string>();
  for (const name of [...names].sort((a, b) => a.length - b.length)) {
    const key = taken.has(keyOf(name)) ? name : keyOf(name);
    keys.set(name, key);
    taken.add(key);
  }
  return keys;
}
