import '../src/extending/three-adapter.js';
import { apply, convertLike, norm, normalize, normalized, Sum, toNested } from '@normkit/core';
import { BufferAttribute, Float16BufferAttribute } from 'three';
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
  ['motyka', ['0.5 0.5208333333333334 0.5416666666666666 0.5625', '5 4 6']],
  ['three', ['3,7', '6', '0,0,1,0,-1,0']],
  ['quaternion', ['5', '13', '17,10', '2', '0.5,0.5,-0.5,0.5']],
])('the %s example prints the right answers', async (name, answers) => {
  expect(await run(name)).toEqual(answers);
});

it('the three.js adapter reads attributes as three.js does', () => {
  const halves = new Float16BufferAttribute([0, 0], 2).setXY(0, 3, 4);
  expect(norm(halves)).toBe(5);
  expect(toNested(new BufferAttribute(Uint8Array.of(255, 0, 51), 3, true))).toEqual([[1, 0, 0.2]]);
  expect(norm(new BufferAttribute(Int16Array.of(3, -4), 1), Sum)).toBe(7);
  expectCode(() => normalize(halves), 'NOT_WRITABLE');
  expectCode(() => normalize(new BufferAttribute(Int8Array.of(3, 4), 2)), 'NOT_WRITABLE');
});

it('the three.js adapter builds attributes', () => {
  const points = new BufferAttribute(Int8Array.of(0, 2, -4, 0), 2);
  expect(normalized(points, Sum, { axis: 1 })).toMatchObject({ itemSize: 2, array: Float32Array.of(0, 1, -1, 0) });
  expect(apply(points, (x) => x / 8).getX(1)).toBe(-0.5);
  expectCode(() => convertLike(points, [[{ re: 1, im: 2 }]]), 'BAD_ELEMENT');
});
