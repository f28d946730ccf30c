import { Family } from '../family.js';
import { wasmText } from '../generated/trees.js';
import { compile } from '../wasm.js';
import { LEAF, SWEEP_QUERIES, type Tree, type TreeSweep } from './contract.js';

interface Exports {
  lay(...addresses: number[]): void;
  run: TreeSweep['run'];
}

type Opener = (tree: Tree, k: number) => TreeSweep | undefined;

const PAGE = 65536;
// It keeps addresses below 2 GB, and the positions of points within the bits that a key lends them.
const MOST_BYTES = 2 ** 31 - PAGE;

function open(module: WebAssembly.Module, tree: Tree, k: number): TreeSweep | undefined {
  const { width, points, rows, links, splits, boxes, depth } = tree;
  const copied = [points, rows, links, splits, boxes];
  const results = [8 * width, 4, 8, 4 * k].map((bytes) => bytes * SWEEP_QUERIES);
  const sizes = [...copied.map((array) => array.byteLength), ...results, 8 * (k + 2), 16 * (depth + 1), 8 * (LEAF + 1)];
  const starts = [0];
  for (const [i, size] of sizes.entries()) starts.push(starts[i] + 16 * Math.ceil(size / 16));
  const bytes = starts.pop() as number;
  if (bytes > MOST_BYTES) return undefined;
  let memory: WebAssembly.Memory;
  let wasm: Exports;
  try {
    memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE) });
    wasm = new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as Exports;
  } catch {
    return undefined;
  }
  const { buffer } = memory;
  for (const [i, array] of copied.entries()) {
    new Uint8Array(buffer, starts[i]).set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength));
  }
  wasm.lay(width, k, ...starts.slice(1));
  const [queries, counts, bounds, found] = starts.slice(copied.length);
  return {
    queries: new Float64Array(buffer, queries, width * SWEEP_QUERIES),
    counts: new Int32Array(buffer, counts, SWEEP_QUERIES),
    bounds: new Float64Array(buffer, bounds, SWEEP_QUERIES),
    rows: new Int32Array(buffer, found, k * SWEEP_QUERIES),
    run: wasm.run,
  };
}

function compileTrees(): Opener | undefined {
  const module = compile(wasmText);
  return module && ((tree, k) => open(module, tree, k));
}

const trees: Family<Opener> = /* @__PURE__ */ new Family<Opener>('trees', () => undefined, compileTrees);

/** Copies a tree into WebAssembly's memory; undefined where that cannot be had, and the caller walks the tree itself. */
export function openSweep(tree: Tree, k: number): TreeSweep | undefined {
  return trees.current()(tree, k);
}
