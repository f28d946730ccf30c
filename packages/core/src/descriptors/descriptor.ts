import type { Floats } from '@normkit/kernels';
import { Expression } from '../blocks/expression.js';
import { fold, foldPairs } from '../blocks/fold.js';
import type { Operand } from '../blocks/operand.js';
import { plainGrid } from '../blocks/operand-of.js';
import { checkResult } from '../checks.js';
import { isTensor } from '../values/tensor.js';
import { checkRank } from './checks.js';
import type { BlockReduction, Distance, Domain, Laws } from './protocol.js';

/** What any definition may say about its descriptor. */
export interface Description<D extends Domain> {
  /** Names it in errors and saved state. */
  readonly name: string;
  /** The arguments that a factory made it from. */
  readonly parameters?: readonly unknown[];
  /** The URL or package name of the module that exports it, or its factory, under `name`. Workers need it. */
  readonly module?: string;
  /** The shapes it measures; `entrywise` by default. */
  readonly domain?: D;
  /** The laws it obeys. A norm has all by default, and any other distance none. */
  readonly laws?: Partial<Laws>;
}

/** A definition once its reduction works on blocks. */
export interface Parts<D extends Domain> extends Description<D> {
  readonly power?: number;
  readonly reduction?: BlockReduction<unknown>;
  measure?(x: Operand, y: Operand): number;
  measureFloats?(x: Floats, y: Floats | undefined): number;
}

/** Marks the descriptors that this package exports. */
export const CORE = '@normkit/core';

/** `x − y`, or `x` alone. */
export function differenceOf(x: Operand, y?: Operand): Expression {
  return y ? new Expression(plainGrid(x), plainGrid(y)) : (x as Expression);
}

/** `a − b` for operands of one shape, computed as it is read. Exact types are subtracted before they are rounded. */
export const subtracted: (a: Operand, b: Operand) => Operand = differenceOf;

/** Feeds a descriptor's reduction the elements of `x`, or those of `x` against `y`. */
export function feed(descriptor: Distance, state: unknown, x: Operand, y?: Operand): unknown {
  const reduction = descriptor.reduction as BlockReduction<unknown>;
  if (descriptor.kind === 'norm') return fold(reduction, state, differenceOf(x, y));
  return foldPairs(reduction, state, x as Expression, y as Expression);
}

/** Gives an operand exactly the rank of the domain. */
function conform(x: Operand, domain: Domain): Operand {
  const rank = domain === 'vector' ? 1 : 2;
  if (domain === 'entrywise' || domain === 'scalar' || x.shape.length === rank) return x;
  const shape = [x.size, 1].slice(0, rank);
  return (x as Expression).map((grid) => grid.with(shape, [grid.step, 0].slice(0, rank)));
}

function show(parameter: unknown): string {
  return isTensor(parameter) ? `[${parameter.shape}: ${Array.from(parameter.data)}]` : String(parameter);
}

/** Builds a descriptor. All have the same fields in the same order, which keeps the calls that read them fast. */
export function makeDescriptor<Kind extends Distance['kind'], D extends Domain>(
  kind: Kind,
  parts: Parts<D>,
): Distance<D> & { kind: Kind } {
  const { name, parameters, domain = 'entrywise' as D, reduction, measure } = parts;
  const isNorm = kind === 'norm';
  const reduceFloats =
    reduction && (!isNorm || reduction.subtracts)
      ? (x: Floats, y?: Floats): number =>
          checkResult(
            name,
            reduction.finish(x.length ? reduction.stepBlock(reduction.start(), x, y) : reduction.start()),
          )
      : undefined;
  const descriptor: Distance<D> & { kind: Kind } = Object.freeze({
    kind,
    name,
    parameters: parameters && Object.freeze([...parameters]),
    module: parts.module,
    domain,
    laws: Object.freeze({
      symmetric: isNorm,
      triangle: isNorm,
      zeroToSelf: isNorm,
      nonNegative: isNorm,
      ...parts.laws,
    }),
    power: parts.power,
    reduction: reduction && Object.freeze(reduction),
    measure(x: Operand, y?: Operand): number {
      checkRank(descriptor, x.shape);
      if (!measure) return checkResult(name, reduction?.finish(feed(descriptor, reduction.start(), x, y)));
      const first = conform(isNorm ? differenceOf(x, y) : x, domain);
      return checkResult(name, measure(first, (isNorm ? undefined : conform(y as Operand, domain)) as Operand));
    },
    measureFloats: domain === 'entrywise' || domain === 'vector' ? (parts.measureFloats ?? reduceFloats) : undefined,
    toString: (): string => (parameters ? `${name}(${parameters.map(show).join(', ')})` : name),
  });
  return descriptor;
}
