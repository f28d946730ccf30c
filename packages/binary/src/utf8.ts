// UTF-8 for any host. jsdom has no TextEncoder or TextDecoder, but the functions for URIs are part of the language.

/** The bytes of a short, well-formed text. */
export function encodeUtf8(text: string): Uint8Array {
  const pieces = encodeURIComponent(text).match(/%..|./g) ?? [];
  return Uint8Array.from(pieces, (piece) => (piece.length > 1 ? Number(`0x${piece.slice(1)}`) : piece.charCodeAt(0)));
}

function decodeAsUri(bytes: Uint8Array, fatal: boolean): string {
  try {
    return decodeURIComponent(Array.from(bytes, (byte) => `%${byte.toString(16).padStart(2, '0')}`).join(''));
  } catch (error) {
    if (fatal) throw error;
    return Array.from(bytes, (byte) => (byte < 128 ? String.fromCharCode(byte) : '\ufffd')).join('');
  }
}

/** Gives what reads UTF-8, keeping any leading U+FEFF. It throws on bad bytes if `fatal`, and otherwise marks them. */
export function utf8Decoder(fatal: boolean): (bytes: Uint8Array) => string {
  if (typeof TextDecoder === 'undefined') return (bytes) => decodeAsUri(bytes, fatal);
  const decoder = new TextDecoder('utf-8', { fatal, ignoreBOM: true });
  // The bytes are copied, as browsers refuse to decode shared memory.
  return (bytes) => decoder.decode(new Uint8Array(bytes));
}
