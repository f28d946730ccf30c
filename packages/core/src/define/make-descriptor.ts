import type { Floats } from '@normkit/kernels';
import type { BlockReduction, Distance, Domain, Form, Formula, Laws, Scaling } from '../protocol/descriptor.js';
import type { MeasureFloats } from '../protocol/from-sum.js';
import type { Operand } from '../protocol/operand.js';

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
  /** How it follows from sums over coordinates, from `defineForm`. It must agree with the rest of the definition. */
  readonly form?: Form;
  /** @internal What a built-in one computes, for `CorrectlyRounded` and exact arithmetic. */
  readonly formula?: Formula;
}

/** A definition once its reduction works on blocks and its `measure` on any operands. */
export interface Parts<D extends Domain> extends Description<D> {
  readonly power?: number;
  readonly scaling?: Scaling;
  readonly reduction?: BlockReduction<unknown>;
  measure(x: Operand, y?: Operand): number;
  measureFloats?(x: Floats, y: Floats | undefined): number;
  measureBytes?(x: Uint8Array, y: Uint8Array): number;
  measureSets?(a: ReadonlySet<unknown>, b: ReadonlySet<unknown>): number;
}

/** Marks the descriptors that this package exports. */
export const CORE = '@normkit/core';

/** Builds a descriptor. All have the same fields in the same order, which keeps the calls that read them fast. */
export function makeDescriptor<Kind extends Distance['kind'], D extends Domain>(
  kind: Kind,
  parts: Parts<D>,
  show: (parameter: unknown) => string = String,
): Distance<D> & { kind: Kind } {
  const { name, parameters, domain = 'entrywise' as D, reduction } = parts;
  const isNorm = kind === 'norm';
  return Object.freeze({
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
    form: parts.form,
    scaling: parts.scaling && Object.freeze({ ...parts.scaling }),
    formula: parts.formula && Object.freeze({ ...parts.formula }),
    reduction: reduction && Object.freeze(reduction),
    measure: parts.measure,
    measureFloats: parts.measureFloats,
    measureBytes: parts.measureBytes,
    measureSets: parts.measureSets,
    fromSum: (parts.measureFloats as MeasureFloats | undefined)?.fromSum,
    toString: (): string => (parameters ? `${name}(${parameters.map(show).join(', ')})` : name),
  });
}
