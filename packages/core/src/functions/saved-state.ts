// A reduction's state as JSON, which has no way of its own to write Infinity, NaN or -0.
import type { ReductionSteps } from '../protocol/descriptor.js';
import { describe, NormkitError } from '../support/errors.js';

/** What `JSON.stringify` makes of an accumulator. */
export interface SavedAccumulator {
  readonly format: 'normkit.accumulator';
  readonly version: 1;
  /** The descriptor's name and parameters, such as `PNorm(3)`. */
  readonly descriptor: string;
  /** The reduction's state, with `{ "$number": "NaN" }` and the like for numbers that JSON lacks. */
  readonly state: unknown;
}

const SPECIAL: readonly unknown[] = ['NaN', 'Infinity', '-Infinity', '-0'];

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function mapChildren(value: unknown, change: (child: unknown) => unknown): unknown {
  if (Array.isArray(value)) return value.map(change);
  return isRecord(value)
    ? Object.fromEntries(Object.entries(value).map(([key, child]) => [key, change(child)]))
    : value;
}

function encode(value: unknown): unknown {
  if (typeof value === 'number') {
    return Object.is(value, -0) ? { $number: '-0' } : Number.isFinite(value) ? value : { $number: String(value) };
  }
  const isPlain = isRecord(value)
    ? value.constructor === Object
    : !['bigint', 'function', 'symbol'].includes(typeof value);
  if (isPlain) return mapChildren(value, encode);
  throw new NormkitError(
    'BAD_STATE',
    `Cannot save ${describe(value)}. Keep a state to numbers, arrays and plain objects.`,
  );
}

function decode(value: unknown): unknown {
  return isRecord(value) && SPECIAL.includes(value.$number) ? Number(value.$number) : mapChildren(value, decode);
}

/** Whether `state` has every field of a fresh state, each of the same type. A null there allows anything. */
function resembles(state: unknown, fresh: unknown): boolean {
  if (fresh === null || fresh === undefined) return true;
  if (Array.isArray(fresh)) return Array.isArray(state) && (fresh.includes(null) || !state.includes(null));
  if (!isRecord(fresh)) return typeof state === typeof fresh;
  return isRecord(state) && Object.keys(fresh).every((key) => resembles(state[key], fresh[key]));
}

/** The saved form of a state. */
export function saveState(descriptor: string, state: unknown): SavedAccumulator {
  try {
    return { format: 'normkit.accumulator', version: 1, descriptor, state: encode(state) };
  } catch (cause) {
    if (cause instanceof NormkitError) throw cause;
    throw new NormkitError('BAD_STATE', 'Cannot save a state that contains itself or nests so deeply.', { cause });
  }
}

/** The state in a saved form, which must belong to `descriptor` and be one that its `reduction` can reach. */
export function loadState(descriptor: string, saved: SavedAccumulator, reduction: ReductionSteps<unknown>): unknown {
  const refuse = (fault: string): NormkitError =>
    new NormkitError('BAD_STATE', `Cannot load the accumulator: ${fault}.`);
  if (saved?.format !== 'normkit.accumulator')
    throw refuse(`${describe(saved)} is not one. Pass one, or its parsed JSON`);
  if (saved.version !== 1) throw refuse(`it has format version ${describe(saved.version)}. Upgrade normkit`);
  if (saved.descriptor !== descriptor)
    throw refuse(
      `it measures ${typeof saved.descriptor === 'string' ? saved.descriptor : describe(saved.descriptor)}, not ${descriptor}`,
    );
  try {
    const state = decode(saved.state);
    if (resembles(state, reduction.start()) && (reduction.isState?.(state) ?? true)) return state;
  } catch {
    // It is nested too deeply for the stack, or is not what the check expects.
  }
  throw refuse('its state is damaged');
}
