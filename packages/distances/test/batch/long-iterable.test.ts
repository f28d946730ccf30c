import { expect, it } from 'vitest';
import { cdist, Manhattan } from '../../dist/index.js';

it('reads a long iterable once, alone or as a row', () => {
  const ones = new Uint8Array(2 ** 20 + 1).fill(1);
  const zeros = [new Float64Array(ones.length)];
  expect([...cdist(ones.values(), zeros, Manhattan).data]).toEqual([ones.length]);
  expect([...cdist([ones.values()], zeros, Manhattan).data]).toEqual([ones.length]);
});
