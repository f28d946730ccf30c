// The FancyArray of stdlib 0.3 throws at any property that it lacks, so looking for a mark takes some care.

/** Whether `value` is an object, of which `in` may be asked before a mark is read. */
export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** Whether `value` is an ndarray of stdlib's. */
export const isStdlib = (value: object): boolean =>
  'ndims' in value && typeof value.ndims === 'number' && 'order' in value && typeof value.order === 'string';

/** Whether something registered recognises `value`. A test that stdlib makes throw was looking for another type. */
export function recognises(entry: { is(value: object): boolean }, value: object): boolean {
  try {
    return entry.is(value);
  } catch (error) {
    if (isStdlib(value)) return false;
    throw error;
  }
}
