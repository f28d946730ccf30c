import { afterAll, beforeAll, describe } from 'vitest';
import { availableBackends, setBackend } from '../../packages/kernels/dist/index.js';
import '../../packages/native/dist/index.js';

setBackend('wasm');

/** Declares the same tests once for each backend that can run here. */
export function onEachBackend(tests: (name: string) => void) {
  describe.each(availableBackends())('on %s', (name) => {
    beforeAll(() => setBackend(name));
    afterAll(() => setBackend('wasm'));
    tests(name);
  });
}
