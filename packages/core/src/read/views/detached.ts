import { NormkitError } from '../../support/errors.js';

/** Throws `BAD_VIEW` if `data` is a typed array that only looks empty, because its memory is gone. */
export function checkAttached(data: unknown): void {
  if (!ArrayBuffer.isView(data) || (data as Uint8Array).length !== 0) return;
  try {
    (data as Uint8Array).at(0);
  } catch (cause) {
    throw new NormkitError(
      'BAD_VIEW',
      'The buffer of this typed array is detached: it was transferred, or its memory grew or shrank. Use a fresh view, or transfer a copy.',
      { cause },
    );
  }
}
