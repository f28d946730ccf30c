import { expect } from 'vitest';

const isList = (value) => Array.isArray(value) || ArrayBuffer.isView(value);

/** Expects numbers, nested alike, within a relative tolerance. Zero, NaN and the infinities must match exactly. */
export function expectClose(actual, expected, tolerance = 2e-15, where = 'value') {
  if (isList(expected)) {
    if (actual?.length !== expected.length) expect.fail(`${where}: length ${actual?.length}, not ${expected.length}`);
    for (let i = 0; i < expected.length; i++) expectClose(actual[i], expected[i], tolerance, `${where}[${i}]`);
    return;
  }
  if (actual === expected || (Number.isNaN(actual) && Number.isNaN(expected))) return;
  const error = Math.abs(actual - expected) / Math.abs(expected);
  if (typeof actual !== 'number' || !(error <= tolerance)) {
    expect.fail(`${where}: ${actual} is not within ${tolerance} of ${expected} (off by ${error})`);
  }
}

/** Expects a NormkitError with this code, whose message contains each of the fragments. */
export function expectCode(call: () => unknown, code: string, ...fragments: string[]) {
  let thrown: Error | undefined;
  try {
    call();
  } catch (error) {
    thrown = error;
  }
  expect(thrown, `an error with code ${code}`).toMatchObject({ name: 'NormkitError', code });
  for (const fragment of fragments) expect(thrown.message).toContain(fragment);
}
