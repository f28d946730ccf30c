import { type BackendName, setBackend as selectKernels } from '@normkit/kernels';
import { NormkitError } from '../support/errors.js';

/** Chooses the backend for this thread: 'wasm' (the default), 'js', or 'native' once `@normkit/native` is imported. */
export function setBackend(name: BackendName): void {
  try {
    selectKernels(name);
  } catch (cause) {
    throw new NormkitError('BAD_BACKEND', (cause as Error).message, { cause });
  }
}
