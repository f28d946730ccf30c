import { type Operand, tensor } from '@normkit/core';
import { BLOCK, borrow, release } from '@normkit/core/internal';
import { operandOf, readNumbers, subtracted } from '@normkit/core/toolkit';

/** Whether reading `x` as doubles may round away much of its spread. */
function mayLoseSpread(x: Operand): boolean {
  if (x.size === 0 || x.floats()) return false;
  if (x.sparse) {
    // An unstored zero makes the spread as large as the elements.
    let unstored = x.size;
    x.forEachStored(() => unstored--);
    if (unstored > 0) return false;
  }
  const scratch = borrow();
  let arePlain = true;
  for (let at = 0; arePlain && at < x.size; at += BLOCK) {
    arePlain = readNumbers(x, at, scratch.first(Math.min(BLOCK, x.size - at)));
  }
  release(scratch);
  if (arePlain) return false;
  // So do elements of both signs, whose differences could also overflow.
  const sign = (position: number): number => Math.sign(x.value(position) as number);
  const first = sign(0);
  for (let position = 1; position < x.size; position++) if (sign(position) !== first) return false;
  return first === 1 || first === -1;
}

/** A value that holds big integers or fractions, less its first element, so that rounding cannot erase its spread. */
export function nearOrigin(x: Operand): Operand {
  if (!mayLoseSpread(x)) return x;
  return subtracted(x, operandOf(tensor([x.element(0)], x.shape, { strides: x.shape.map(() => 0) })));
}
