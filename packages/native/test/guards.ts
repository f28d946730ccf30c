import { expect, test } from 'vitest';
import { rawAddon } from './support.js';

/** Declares the tests that every family's functions must pass, given the tightest arguments that each accepts. */
export function testGuards(family: string, valid: Record<string, () => unknown[]>) {
  test('every function of the family is listed here', () => {
    expect(Object.keys(rawAddon(family)).sort()).toEqual(Object.keys(valid).sort());
  });

  test.each(Object.keys(valid))('%s refuses each argument of a wrong type, or missing', (name) => {
    const call = rawAddon(family)[name];
    call(...valid[name]());
    for (const at of valid[name]().keys()) {
      for (const wrong of [null, '2', {}, [1, 2], 2n, new ArrayBuffer(320), new Uint8Array(41)]) {
        if (wrong instanceof Uint8Array && valid[name]()[at].BYTES_PER_ELEMENT === 1) continue;
        expect(() => call(...valid[name]().with(at, wrong)), `argument ${at}`).toThrow(TypeError);
      }
      expect(() => call(...valid[name]().slice(0, at))).toThrow(TypeError);
    }
  });

  test.each(Object.keys(valid).filter((name) => valid[name]().filter(ArrayBuffer.isView).length > 1))(
    '%s refuses an array that is too short for the others',
    (name) => {
      for (const [at, value] of valid[name]().entries()) {
        if (!ArrayBuffer.isView(value)) continue;
        expect(() => rawAddon(family)[name](...valid[name]().with(at, value.slice(1))), `argument ${at}`).toThrow(
          RangeError,
        );
      }
    },
  );
}
