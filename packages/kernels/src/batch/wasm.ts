import { wasmText } from '../generated/batch.js';
import { machinesOf } from '../resident/memory.js';
import { ownRoom } from '../resident/pool.js';
import { TERM_NAMES } from '../terms.js';
import {
  type Block,
  type Hits,
  type Lanes,
  MAX_ACROSS,
  MAX_BLOCK_BYTES,
  MAX_DOWN,
  MAX_ROW_BYTES,
  type TermKernels,
  type TermRecipe,
} from './contract.js';

interface Exports {
  DOWN_SCALES: WebAssembly.Global;
  ACROSS_SCALES: WebAssembly.Global;
  LIMITS: WebAssembly.Global;
  configure(
    term: number,
    power: number,
    weights: number,
    size: number,
    width: number,
    run: number,
    thin: number,
    root: number,
    negated: number,
    offset: number,
    floor: number,
    ceiling: number,
  ): void;
  sweep(
    down: number,
    downCount: number,
    across: number,
    acrossCount: number,
    panels: number,
    interleaved: number,
    values: number,
    positions: number,
  ): number;
}

const PAGE = 65536;
// All of this lies within WORKSPACE_BYTES. The module keeps its own data in the first page.
const DOWN = PAGE;
const ACROSS = DOWN + MAX_BLOCK_BYTES;
const PANELS = ACROSS + MAX_BLOCK_BYTES;
// The last panel is padded with up to seven rows.
const INTERLEAVED = PANELS + MAX_BLOCK_BYTES + 7 * MAX_ROW_BYTES;
const WEIGHTS = INTERLEAVED + 4 * MAX_ROW_BYTES;
const VALUES = WEIGHTS + MAX_ROW_BYTES;
const POSITIONS = VALUES + 8 * MAX_DOWN * MAX_ACROSS;

// Below this, a memory of its own costs more than copying the rows on each call.
const LEAST_RESIDENT_BYTES = 262144;

/** One instance of the module: a workspace, and after it any rows that live there. Untouched pages cost nothing. */
class Machine {
  private readonly downScales: Float64Array;
  private readonly acrossScales: Float64Array;
  private readonly limits: Float64Array;
  private readonly results: Float64Array;
  private readonly hits: Int32Array;

  constructor(
    private readonly wasm: Exports,
    private readonly buffer: ArrayBuffer,
  ) {
    this.downScales = new Float64Array(this.buffer, wasm.DOWN_SCALES.value, MAX_DOWN);
    this.acrossScales = new Float64Array(this.buffer, wasm.ACROSS_SCALES.value, MAX_ACROSS);
    this.limits = new Float64Array(this.buffer, wasm.LIMITS.value, MAX_ACROSS);
    this.results = new Float64Array(this.buffer, VALUES, MAX_DOWN * MAX_ACROSS);
    this.hits = new Int32Array(this.buffer, POSITIONS, MAX_DOWN * MAX_ACROSS);
  }

  /** The address of rows, which are copied to `spare` unless they live here. */
  private place(data: Lanes, spare: number): number {
    if (data.buffer === this.buffer) return data.byteOffset;
    const Type = data instanceof Float64Array ? Float64Array : data instanceof Float32Array ? Float32Array : Int32Array;
    new Type(this.buffer, spare, data.length).set(data);
    return spare;
  }

  private sweep(recipe: TermRecipe, down: Block, across: Block, positions: number): number {
    const { term, power = 0, weights, width, run, thin, root, offset, floor, ceiling } = recipe;
    this.wasm.configure(
      TERM_NAMES.indexOf(term),
      power,
      weights ? this.place(weights, WEIGHTS) : 0,
      down.data.BYTES_PER_ELEMENT,
      width,
      run,
      +thin,
      +root,
      +(term === 'products'),
      offset,
      floor,
      ceiling,
    );
    this.downScales.set(down.scales);
    this.acrossScales.set(across.scales);
    const [x, y] = [this.place(down.data, DOWN), this.place(across.data, ACROSS)];
    return this.wasm.sweep(x, down.scales.length, y, across.scales.length, PANELS, INTERLEAVED, VALUES, positions);
  }

  measure(recipe: TermRecipe, down: Block, across: Block, out: Float64Array, stride: number): boolean {
    const doubtful = this.sweep(recipe, down, across, 0) !== 0;
    const { results } = this;
    const count = across.scales.length;
    for (let row = 0, from = 0; row < down.scales.length; row++, from += count + (count & 1)) {
      // Making a view costs as much as copying this many by hand.
      if (count > 32) out.set(results.subarray(from, from + count), row * stride);
      else for (let column = 0; column < count; column++) out[row * stride + column] = results[from + column];
    }
    return doubtful;
  }

  screen(recipe: TermRecipe, down: Block, across: Block, limits: Float64Array): Hits {
    this.limits.set(limits);
    const found = this.sweep(recipe, down, across, POSITIONS);
    return { positions: this.hits.slice(0, found), values: this.results.slice(0, found) };
  }
}

/** Compiles the batch kernels; undefined where the host refuses. */
export function compileBatch(): TermKernels | undefined {
  const machines = machinesOf(wasmText, (wasm: Exports, buffer) => new Machine(wasm, buffer));
  if (!machines) return undefined;
  const machineFor = (down: Block, across: Block): Machine => machines(down.data.buffer, across.data.buffer);
  return {
    measure: (recipe, down, across, out, stride) => machineFor(down, across).measure(recipe, down, across, out, stride),
    screen: (recipe, down, across, limits) => machineFor(down, across).screen(recipe, down, across, limits),
    allocate(Type, length) {
      const bytes = length * Type.BYTES_PER_ELEMENT;
      // The caller never says when it is done, and may keep any view, so this room cannot be shared.
      const room = bytes >= LEAST_RESIDENT_BYTES ? ownRoom(bytes) : undefined;
      return room && new Type(room.buffer, room.offset, length);
    },
  };
}
