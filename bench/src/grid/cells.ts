import { operandOf } from '@normkit/core/toolkit';
import { CALLS, type Call, type Shapes } from './calls.js';
import { CONTAINERS } from './containers.js';
import { FORMULAS } from './formulas.js';
import { inputsFor } from './inputs.js';
import { compile, type Parts } from './loops.js';

/** One descriptor, container, call and size. */
export interface Cell {
  readonly title: string;
  readonly size: keyof Shapes;
  /** Builds our call and the loop, and checks that their answers agree. */
  prepare(): [ours: () => unknown, loop: () => unknown];
}

// Loose enough for float32 and for a naive formula; a wrong one is off by far more.
const TOLERANCE = 1e-4;

function checkAgreement(title: string, ours: Float64Array, theirs: Float64Array): void {
  const agrees = (value: number, i: number): boolean =>
    Object.is(value, theirs[i]) || Math.abs(value - theirs[i]) <= TOLERANCE * (Math.abs(value) + 0.01);
  if (ours.length === theirs.length && ours.every(agrees)) return;
  const at = ours.findIndex((value, i) => !agrees(value, i));
  throw new Error(`${title}: at ${at} we give ${ours[at]}, and the loop ${theirs[at]}`);
}

function cellsOf(call: Call, parts: Parts): Cell[] {
  const { formula, container } = parts;
  const name = `${call.name}, ${formula.name}, ${container.name}`;
  return (['large', 'small'] as const).map((size) => ({
    title: `${name}, ${size}`,
    size,
    prepare() {
      // A loop for each size: one that V8 first compiled in mid-run stays slow to enter, which would flatter us.
      const loop = compile(`${name}, ${size}`, parts, call.loop(parts));
      const [height, width] = call.shapes[size];
      const { a, b, weights } = inputsFor(call, parts, [height, width]);
      const descriptor = formula.make(weights.subarray(0, call.name.endsWith('columns') ? height : width));
      const [own, theirs] = [call.ours, loop];
      const runs: ReturnType<Cell['prepare']> = [
        () => own(a as never, b as never, descriptor as never),
        () => theirs(a, b, weights, height, width),
      ];
      const [first, second] = runs.map((run) => operandOf(run()).toTensor().data);
      checkAgreement(`${name}, ${size}`, first, second);
      return runs;
    },
  }));
}

/** Every combination that makes sense. */
export function allCells(): Cell[] {
  return CALLS.flatMap((call) =>
    FORMULAS.flatMap((formula) => {
      const isNorm = formula.make(Float64Array.of(1)).kind === 'norm';
      return CONTAINERS.flatMap((container) => {
        const parts = { formula, container, operands: call.operands };
        const isComplex = container.elements === 'complex';
        const fits = isNorm
          ? !(isComplex && formula.name === 'StandardizedEuclidean')
          : call.operands !== 'one' && !isComplex;
        return fits && call.takes(parts) ? cellsOf(call, parts) : [];
      });
    }),
  );
}
