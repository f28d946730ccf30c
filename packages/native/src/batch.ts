import type { Block, Lanes } from '@normkit/kernels/batch';
import { TERM_NAMES, type TermKernels, type TermRecipe } from '@normkit/kernels/internal';

/** A recipe, both blocks, and room for the transposed rows across. */
type Sweep = [
  term: number,
  width: number,
  run: number,
  thin: number,
  root: number,
  offset: number,
  floor: number,
  ceiling: number,
  down: Lanes,
  downScales: Float64Array,
  across: Lanes,
  acrossScales: Float64Array,
  panels: Float64Array,
  power: number,
  weights: Float64Array,
];

/** The addon's batch functions. Each checks its arguments, and throws before it reads. */
export interface BatchAddon {
  /** Gives 0 unless a value is doubtful. */
  measure(...parameters: [...Sweep, out: Float64Array, stride: number]): number;
  /** Gives the number of hits. */
  screen(...parameters: [...Sweep, limits: Float64Array, values: Float64Array, positions: Int32Array]): number;
}

const UNWEIGHTED = new Float64Array(0);

/** The batch kernels, on the addon. */
export function nativeBatch(addon: BatchAddon, portable: TermKernels): TermKernels {
  let panels = new Float64Array(0);
  let values = new Float64Array(0);
  let positions = new Int32Array(0);

  function sweepOf(recipe: TermRecipe, down: Block, across: Block): Sweep {
    const { term, power = 0, weights = UNWEIGHTED, width, run, thin, root, offset, floor, ceiling } = recipe;
    // The rows are padded to a multiple of 16, and moved up to a cache line.
    const needed = thin ? 0 : 2 * Math.ceil(across.scales.length / 16) * width * across.data.BYTES_PER_ELEMENT + 8;
    if (panels.length < needed) panels = new Float64Array(needed);
    return [
      TERM_NAMES.indexOf(term),
      width,
      run,
      +thin,
      +root,
      offset,
      floor,
      ceiling,
      down.data,
      down.scales,
      across.data,
      across.scales,
      panels,
      power,
      weights,
    ];
  }

  return {
    measure: (recipe, down, across, out, stride) => addon.measure(...sweepOf(recipe, down, across), out, stride) !== 0,

    screen(recipe, down, across, limits) {
      const pairs = down.scales.length * across.scales.length;
      if (values.length < pairs) [values, positions] = [new Float64Array(pairs), new Int32Array(pairs)];
      const found = addon.screen(...sweepOf(recipe, down, across), limits, values, positions);
      return { positions: positions.slice(0, found), values: values.slice(0, found) };
    },

    // The addon reads any array in place, but rows that live there stay fast if the backend changes.
    allocate: portable.allocate,
  };
}
