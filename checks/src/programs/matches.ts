const TOLERANCE = 1e-12;

const isList = (value: unknown): value is ArrayLike<unknown> => Array.isArray(value) || ArrayBuffer.isView(value);
const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

/** Whether `actual` is what the literal `expected` says. Numbers may differ relatively, or from 0 absolutely. */
export function matches(actual: unknown, expected: unknown, tolerance: number = TOLERANCE): boolean {
  const same = (a: unknown, b: unknown): boolean => matches(a, b, tolerance);
  if (typeof actual === 'number' && typeof expected === 'number' && Number.isFinite(expected)) {
    return Math.abs(actual - expected) <= tolerance * (Math.abs(expected) || 1);
  }
  if (isList(expected)) {
    return (
      isList(actual) && actual.length === expected.length && Array.from(expected).every((x, i) => same(actual[i], x))
    );
  }
  if (expected instanceof Set || expected instanceof Map) {
    return actual instanceof expected.constructor && same([...(actual as Set<unknown>)], [...expected]);
  }
  if (isObject(expected)) {
    const keys = Object.keys(expected).sort();
    return (
      isObject(actual) &&
      same(Object.keys(actual).sort(), keys) &&
      keys.every((key) => same(actual[key], expected[key]))
    );
  }
  return Object.is(actual, expected);
}
