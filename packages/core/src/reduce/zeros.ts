import type { BlockReduction } from '../protocol/descriptor.js';

/** Takes in `count` zeros, or pairs of them, by doubling, so that unstored entries cost only their logarithm. */
export function addZeros<State>(reduction: BlockReduction<State>, state: State, count: number, paired: boolean): State {
  if (count === 0 || reduction.ignoresZeros) return state;
  const zero = new Float64Array(1);
  let total = state;
  let zeros = reduction.stepBlock(reduction.start(), zero, paired ? zero : undefined);
  for (let left = count; left > 0; left = Math.floor(left / 2)) {
    if (left % 2) total = reduction.merge(total, zeros);
    zeros = reduction.merge(reduction.merge(reduction.start(), zeros), zeros);
  }
  return total;
}
