import { fillRandom, rowsOf } from '../harness/data.js';
import type { Call } from './calls.js';
import type { Container } from './containers.js';
import type { Parts } from './loops.js';

/** The arguments of a cell. */
export interface Inputs {
  readonly a: unknown;
  readonly b: unknown;
  /** One for each position of a measured slice. */
  readonly weights: Float64Array;
}

const DENSITY = 0.1;

/** Positive entries, which every descriptor accepts, or zeros and ones. */
function randomRows(height: number, width: number, seed: number, { elements }: Container, bits: boolean): number[][] {
  const data = fillRandom(new Float64Array(height * width), seed).map((random, i) => {
    const share = (random + 1) / 2;
    // The first of a line is kept, so that no slice is all zero.
    const kept = i < width || i % width === 0;
    if (elements === 'sparse' && !kept && (1000 * share) % 1 > DENSITY) return 0;
    if (bits) return kept ? 1 : Math.round(share);
    return elements === 'integers' ? Math.ceil(100 * share) : share;
  });
  return rowsOf(data, width).map((row) => Array.from(row));
}

const made = new Map<string, Inputs>();

/** The inputs of a cell. Cells share them, but those that change theirs only with each other. */
export function inputsFor(call: Call, { container, formula }: Parts, [height, width]: readonly number[]): Inputs {
  const bits = formula.bits ?? false;
  const key = [container.name, height, width, bits, call.operands === 'vector', call.inPlace ?? false].join();
  const make = (seed: number): unknown => {
    const matrix = container.make(randomRows(height, width, seed, container, bits));
    return call.vectors ? container.vector?.(matrix as never) : matrix;
  };
  const vector = (): Float64Array =>
    Float64Array.from(randomRows(2, width, 2, { ...container, elements: undefined }, bits)[1]);
  const inputs = made.get(key) ?? {
    a: make(1),
    b: call.operands === 'vector' ? vector() : make(2),
    weights: fillRandom(new Float64Array(Math.max(height, width)), 3).map((random) => 2 + random),
  };
  made.set(key, inputs);
  return inputs;
}
