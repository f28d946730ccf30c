import { Sum, tensor, Weighted } from '@normkit/core';
import { cdist, distance, nearest, norm, pdist, share } from '@normkit/parallel';
import { test } from 'vitest';
import { Scaled } from './fixtures/descriptors.js';
import { expectRejection } from './support.js';

const options = { threads: 2 };
const repeated = (data, ...shape) => tensor(data, shape, { strides: shape.map(() => 0) });

// A scan of any of these would outlast the test.
test.each([
  ['a copy of 10^12 doubles', () => norm(repeated([1], 1e12), Sum, options)],
  ['a copy of 10^15 bytes', () => distance(repeated(Int8Array.of(1), 1e15), repeated([1], 1e15), Sum, options)],
  ['a whole copy', () => norm(repeated([1], 1e12), Weighted(Sum, 2), options)],
  ['a whole list of objects', () => norm(repeated([1n], 1e9), Weighted(Sum, 2), options)],
  ['parts without end', () => norm(repeated([1n], 1e14), Sum, options)],
  ['a shared copy', () => share(repeated(Uint8Array.of(1), 1e12))],
  ['all distances', () => cdist(repeated([1], 1e7, 1), repeated([1], 1e7, 1), Sum, options)],
  ['condensed distances', () => pdist(repeated([1], 1e9, 1), Sum, options)],
  ['wide rows', () => cdist(repeated([1], 2, 1e12), repeated([1], 2, 1e12), Sum, options)],
  ['neighbours of 10^12 queries', () => nearest(repeated([1], 1e12, 1), [[1]], { k: 1, ...options })],
  ['indices beyond 2^31', () => nearest([1], repeated([1], 2 ** 31 + 8, 1), { k: 1, ...options })],
])('%s: refused at once', (_, call) => expectRejection(call(), 'TOO_LARGE'));

test('a parameter that contains itself is refused', async () => {
  const settings = { by: 2 };
  const descriptor = Scaled(Sum, settings);
  settings.self = settings;
  await expectRejection(norm([1], descriptor, options), 'TOO_LARGE', 'contains itself');
});
