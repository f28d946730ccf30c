import { type BackendName, type NativeKernels, selection } from './family.js';
import { reductions } from './reductions/index.js';

function isAvailable(name: BackendName): boolean {
  if (name === 'wasm') return reductions.wasm() !== undefined;
  return name === 'js' || (name === 'native' && selection.native !== undefined);
}

/** The backends that can run here, fastest first. */
export function availableBackends(): BackendName[] {
  return (['native', 'wasm', 'js'] as const).filter(isAvailable);
}

/** The backend in use. Tiny inputs run in plain JavaScript whichever it is. */
export function backend(): BackendName {
  return isAvailable(selection.name) ? selection.name : 'js';
}

/** Chooses the backend for this thread. Throws a `RangeError`, and changes nothing, if it cannot run here. */
export function setBackend(name: BackendName): void {
  if (!isAvailable(name)) {
    const remedy = name === 'native' ? "import '@normkit/native' first, or " : '';
    throw new RangeError(
      `Backend '${String(name)}' is not available here: ${remedy}choose from ${availableBackends().join(', ')}.`,
    );
  }
  selection.name = name;
  selection.revision++;
}

/** Fills the slot for a faster backend and selects it. */
export function registerNative(kernels: NativeKernels): void {
  selection.native = kernels;
  setBackend('native');
}
