import type { GetterView } from '../../protocol/view.js';
import { indexAt } from './shape.js';
import type { Store } from './store.js';

// Getting fewer elements one by one is faster than making a view for them.
const SHORTEST_RUN = 4;

/** An element getter, addressed in row-major order. */
export function getterStore(view: GetterView): Store {
  const { shape } = view;
  const index: number[] = [];
  const element = (address: number): unknown => view.get(indexAt(shape, address, index));
  return {
    element,
    gather(address, stride, count, out, at) {
      if (view.read && stride === 1 && count >= SHORTEST_RUN) {
        view.read(address, out.subarray(at, at + count));
        return true;
      }
      for (let i = 0; i < count; i++) {
        const value = element(address + i * stride);
        if (typeof value !== 'number') return false;
        out[at + i] = value;
      }
      return true;
    },
  };
}
