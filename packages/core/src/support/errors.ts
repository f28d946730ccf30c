/** The stable codes of {@link NormkitError}. Other normkit packages add theirs by module augmentation. */
export interface ErrorCodes {
  /** The value is no number, container or iterable that normkit can read. */
  UNSUPPORTED_VALUE: true;
  /** The value belongs to a library whose adapter is not imported. */
  MISSING_ADAPTER: true;
  /** An element is not a scalar, or not of a kind that the operation can use. */
  BAD_ELEMENT: true;
  /** Nested arrays differ in length or depth. */
  RAGGED: true;
  /** Nested arrays contain themselves. */
  CYCLE: true;
  /** A shape, stride, offset or sparse index does not fit its data. */
  BAD_VIEW: true;
  /** Two shapes that must agree do not. */
  SHAPE_MISMATCH: true;
  /** The descriptor does not measure a value of this rank. */
  BAD_RANK: true;
  /** An axis is out of range, repeated or not an integer. */
  BAD_AXIS: true;
  /** An option is unknown or has a bad value. */
  BAD_OPTION: true;
  /** A descriptor's parameter, such as p or k, is invalid. */
  BAD_PARAMETER: true;
  /** The argument is not a descriptor, or not one that this function takes. */
  BAD_DESCRIPTOR: true;
  /** An extension lacks a member, or its callback returned something invalid. */
  BAD_DEFINITION: true;
  /** The storage cannot take the result in place. */
  NOT_WRITABLE: true;
  /** Saved accumulator state is damaged or belongs to another descriptor. */
  BAD_STATE: true;
  /** The backend cannot run here. */
  BAD_BACKEND: true;
  /** An iteration did not reach the promised accuracy. */
  NO_CONVERGENCE: true;
  /** A result is too large to allocate. */
  TOO_LARGE: true;
}

/** One of the codes in {@link ErrorCodes}. */
export type ErrorCode = keyof ErrorCodes;

/** Errors quote what they refuse and end up in logs, and a server's URL is easily given in the wrong place. */
const withoutPassword = (text = ''): string =>
  text.replace(/(:\/\/[^\s/:]*:)(?:\S*|[^"']*)(?=@)|(password=)[^\s&]*/gi, '$1$2***');

/** What normkit throws for bad input. The message names the culprit and the remedy. */
export class NormkitError extends Error {
  override readonly name: string = 'NormkitError';
  /** The kind of fault; unlike the message, it never changes between releases. */
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(withoutPassword(message), options);
    this.code = code;
  }

  /** Recognises errors from any installed copy of the core. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof Error && value.name === 'NormkitError';
  }
}

/** Formats a shape or an index for a message. */
export function showList(list: readonly unknown[]): string {
  if (!(list?.length >= 0)) return describe(list);
  const show = (item: unknown): unknown => (typeof item === 'string' ? withoutPassword(item) : describe(item));
  return `[${[].slice.call(list).map(show).join(', ')}]`;
}

/** Describes any value briefly for a message. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `the string ${JSON.stringify(withoutPassword(value).slice(0, 40))}`;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return Array.isArray(value) ? `an array of length ${value.length}` : `an object (${value.constructor?.name})`;
}
