import { NormkitError } from './errors.js';

/** A float64 array for a result. Throws `TOO_LARGE` where the engine refuses one of that length. */
export function allocate(length: number): Float64Array {
  try {
    return new Float64Array(length);
  } catch (cause) {
    throw new NormkitError('TOO_LARGE', `Cannot allocate ${length} numbers. Work on smaller parts.`, { cause });
  }
}
