import type { SparseView } from '../../protocol/view.js';
import { Grid, layouts } from './grid.js';
import { SparseStore } from './sparse-store.js';
import { storedView } from './transpose.js';

function sparseGrid(view: SparseView): Grid {
  const { shape } = view;
  const stored = storedView(view);
  return new Grid(new SparseStore(stored), shape, stored === view ? [1, shape[0]] : [shape[1], 1], 0);
}

/** Lets `gridOf` read sparse views. */
export function admitSparseViews(): void {
  layouts.sparse = sparseGrid;
}
