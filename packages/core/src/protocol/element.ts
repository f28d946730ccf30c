/** A complex number: any object with numeric `re` and `im`. */
export interface Complex {
  readonly re: number;
  readonly im: number;
}

/** An exact fraction, as numerator and non-zero denominator. */
export type Ratio = readonly [numerator: bigint, denominator: bigint];

/**
 * Teaches the core a scalar type. A type that stands for a real or complex number gives `value`;
 * any other gives `magnitude` and `difference`.
 */
export interface ElementType<T> {
  /** Identifies the type: registering a name again replaces the earlier entry. */
  readonly name: string;
  /** Recognises a value of the type. Only objects are offered. */
  is(value: object): boolean;
  /** The element's size. */
  magnitude?(element: T): number;
  /** `a − b`, as an element of any known type. */
  difference?(a: T, b: T): unknown;
  /** The nearest real or complex number. With it, the type mixes with others and has singular-value norms. */
  value?(element: T): number | Complex;
  /** The exact value, where there is one of workable size. Differences are then taken before rounding. */
  ratio?(element: T): Ratio | undefined;
  /** `element / divisor`. With it, `normalize` and `normalized` keep the type. */
  divide?(element: T, divisor: number): T;
}
