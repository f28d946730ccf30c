import { type BackendName, setBackend as selectKernels } from '@normkit/kernels';
import { describe, NormkitError } from '../support/errors.js';

/** Chooses the backend for this thread: 'wasm' (the default), 'js', or 'native' once `@normkit/native` is imported. */
export function setBackend(name: BackendName): void {
  if (typeof name !== 'string') throw new NormkitError('BAD_BACKEND', `A backend has a name, not ${describe(name)}.`);
  try {
    selectKernels(name);
  } catch (cause) {
    throw new NormkitError('BAD_BACKEND', (cause as Error).message);
  }
}
