// A distance that is given only as a function of two arrays.
import type { Floats } from '@normkit/kernels';
import type { Domain } from '../protocol/descriptor.js';
import type { Operand } from '../protocol/operand.js';
import { arePaired } from '../reduce/fold.js';
import { allocate } from '../support/allocate.js';
import { checkResult } from '../support/checks.js';
import type { Members } from './definition-parts.js';

function copyOf(x: Operand): Float64Array {
  const copy = allocate(x.size);
  if (x.size > 0) x.read(0, copy);
  return copy;
}

/** The definition, with a `measure` that lays operands out in row-major order if it has only `measureFloats`. */
export function withMeasure<D extends Domain>(definition: Members<D>): Members<D> {
  const given = definition?.measureFloats;
  if (typeof given !== 'function' || definition.measure || definition.start) return definition;
  const measureFloats = (x: Floats, y: Floats | undefined): number => checkResult(definition.name, given(x, y));
  const measure = (a: Operand, b: Operand): number => {
    const [x, y] = [a.floats(), b.floats()];
    return x && arePaired(x, y) ? measureFloats(x, y) : measureFloats(copyOf(a), copyOf(b));
  };
  return { ...definition, measure, measureFloats };
}
