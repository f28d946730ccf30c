import { describe, expect, test } from 'vitest';
import { matches } from '../src/programs/matches.js';
import { trySample } from '../src/programs/try-sample.js';

const withNorm = (code) => `import { norm } from '@normkit/core';\n${code}`;

describe('a code sample', () => {
  test('passes when its claims hold, in an empty folder', () => {
    const code = `import { readdirSync } from 'node:fs';
      norm([3, 4]); // => 5
      Float64Array.of(0.1 + 0.2, NaN); // => [0.3, NaN]
      readdirSync('.'); // => []`;
    expect(() => trySample(withNorm(code))).not.toThrow();
  });

  test.each([
    ['a wrong claim', 'norm([3, 4]); // => 5.001', 'line 2: expected 5.001, got 5'],
    ['a wrong claim inside try', 'try {\nnorm([3, 4]); // => 6\n} catch {}', 'line 3: expected 6'],
    ['a claim that is never reached', 'if (norm([1]) > 1) {\nnorm([1]); // => 1\n}', 'never reached'],
    ['a claim on a declaration', 'const x = norm([3, 4]); // => 5', 'must follow an expression'],
    ['prose after a claim', 'norm([3, 4]); // => 5, the length', 'must be a literal'],
    ['a type error', "norm('a');", 'error TS'],
    ['an exception', 'norm([[1], [2, 3]]);', 'RAGGED'],
  ])('fails on %s', (_, code, message) => {
    expect(() => trySample(withNorm(code))).toThrow(message);
  });

  test('is still compiled when it is not run', () => {
    expect(() => trySample("throw new Error('ran');", true)).not.toThrow();
    expect(() => trySample('const x: string = 1;', true)).toThrow('TS2322');
  });

  test("gets no types from another sample's adapter", () => {
    const code = withNorm("import { Matrix } from 'ml-matrix';\nnorm(new Matrix(2, 2), undefined, { axis: 0 }).at(0);");
    expect(() => trySample(`import '@normkit/adapter-ml-matrix';\n${code}`, true)).not.toThrow();
    expect(() => trySample(code, true)).toThrow('error TS');
  });
});

test.each([
  [0, 1e-200],
  [1e308, Infinity],
  [NaN, 1],
  ['5', 5],
  [5, 5n],
  [[1, 2], [1]],
  [{ re: 1, im: 2 }, { re: 1 }],
  [new Set([1]), new Set([2])],
])('%o does not match the claim %o', (actual, expected) => {
  expect(matches(actual, expected)).toBe(false);
});
