import '../src/extending/ndarray-adapter.js';
import { apply, convertLike, norm, normalize, normalized, Sum, toNested } from '@normkit/core';
import ndarray from 'ndarray';
import { expect, it, vi } from 'vitest';
import { expectCode } from '../../tests/support/expect.js';

/** Runs an example, and gives what each line of its output shows after the label. */
async function run(name) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  await import(`../src/extending/${name}.ts`);
  const shown = log.mock.calls.map(([line]) => line.split(': ')[1]);
  log.mockRestore();
  return shown;
}

it.each([
  ['custom-norm', ['14', '11', '[5, 11]', '18']],
  ['ndarray', ['5,13', '17', '5', '0.6,0.8,5,12']],
  ['quaternion', ['5', '13', '17,10', '2', '0.5,0.5,-0.5,0.5']],
])('the %s example prints the right answers', async (name, answers) => {
  expect(await run(name)).toEqual(answers);
});

it('the ndarray adapter reads every kind of store and view', () => {
  const values = [3, 4];
  const store = { length: 2, get: (i) => values[i], set: () => {} };
  for (const data of [values, Int8Array.from(values), BigInt64Array.of(3n, 4n), Buffer.from(values), store]) {
    expect(norm(ndarray(data))).toBe(5);
    expect(toNested(normalized(ndarray(data)))).toEqual([0.6, 0.8]);
  }
  const scalar = ndarray(values).pick(1);
  expect([norm(scalar), norm(ndarray(values, [3], [0], 1), Sum)]).toEqual([4, 12]);
  expect(norm(scalar.pick())).toBe(0);
  expectCode(() => norm(ndarray(values, [3])), 'BAD_VIEW');
  expectCode(() => normalize(ndarray(Int8Array.from(values))), 'NOT_WRITABLE');
});

it('the ndarray adapter builds ndarrays', () => {
  const template = ndarray(Int8Array.of(1, 2));
  expect(apply(template, (x) => x / 2).get(0)).toBe(0.5);
  expect(convertLike(template, [[{ re: 1, im: 2 }]]).get(0, 0)).toEqual({ re: 1, im: 2 });
});
