import { NormkitError } from '../../support/errors.js';

/** Throws `BAD_VIEW` if `data` is a typed array that only looks empty, because its memory is gone. */
export function checkAttached(data: unknown): void {
  if (!ArrayBuffer.isView(data) || (data as Uint8Array).length !== 0) return;
  try {
    (data as Uint8Array).at(0);
  } catch (cause) {
    throw new NormkitError(
      'BAD_VIEW',
      'This typed array is detached: its buffer was transferred or resized. Use a fresh view.',
      { cause },
    );
  }
}
