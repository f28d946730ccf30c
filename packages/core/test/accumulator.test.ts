import { accumulator, Euclidean, KNorm, MaxRowSum, norm, PNorm, Sum, Sup } from '@normkit/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { onEachBackend } from '../../../tests/support/backends.js';
import { expectClose, expectCode } from '../../../tests/support/expect.js';
import { doubles } from './support.js';

const throughJson = (value) => JSON.parse(JSON.stringify(value));

onEachBackend(() => {
  describe.each([Euclidean, Sum, Sup, PNorm(3), PNorm(2.5), KNorm(4)].map((each) => [String(each), each]))(
    '%s',
    (_, descriptor) => {
      test('gives the norm of all its chunks, added or merged through JSON', () => {
        fc.assert(
          fc.property(fc.array(fc.array(doubles(1000), { maxLength: 50 })), (chunks) => {
            const [added, merged] = [accumulator(descriptor), accumulator(descriptor)];
            for (const chunk of chunks) added.add(chunk);
            for (const chunk of chunks.toReversed()) merged.merge(throughJson(accumulator(descriptor).add(chunk)));
            expectClose([added.value(), merged.value()], Array(2).fill(norm(chunks.flat(), descriptor)), 1e-14);
          }),
        );
      });

      test.each([Infinity, NaN])('keeps %d through JSON', (special) => {
        const saved = throughJson(accumulator(descriptor).add([1, special]));
        expect(accumulator(descriptor, saved).add([2]).value()).toBe(special);
      });
    },
  );
});

test('many tiny chunks do not drift', () => {
  const total = accumulator(Sum);
  for (let i = 0; i < 100_000; i++) total.add(0.1);
  expectClose(total.value(), 10_000);
});

test('pairs of chunks accumulate a distance', () => {
  expect(
    accumulator()
      .add([4], [1])
      .add([[5]], Float32Array.of(1))
      .value(),
  ).toBe(5);
});

test('a bad chunk changes nothing', () => {
  const total = accumulator(Sum).add([2]);
  expectCode(() => total.add([...Array(9000).fill(1), 'x']), 'BAD_ELEMENT');
  expect(total.value()).toBe(2);
});

// Users keep this text, so every later release must open it. Never edit these lines: add others.
test.each([
  [Euclidean, '"descriptor":"Euclidean","state":{"scale":2,"sum":6,"error":0.25}', 5],
  [PNorm(3), '"descriptor":"PNorm(3)","state":{"scale":1,"sum":27,"error":0}', 3],
  [Sup, '"descriptor":"Sup","state":{"scale":1,"sum":{"$number":"Infinity"},"error":0}', Infinity],
  [KNorm(2), '"descriptor":"KNorm(2)","state":{"heap":[3,4],"sawNaN":false}', 7],
])('format version 1 opens, case %#', (descriptor, fields, expected) => {
  const saved = JSON.parse(`{"format":"normkit.accumulator","version":1,${fields}}`);
  expectClose(accumulator(descriptor, saved).value(), expected);
});

test('state that is foreign, newer or damaged is refused', () => {
  const saved = throughJson(accumulator(Sum).add([1]));
  expectCode(() => accumulator(Euclidean).merge(saved), 'BAD_STATE', 'Sum', 'Euclidean');
  expectCode(() => accumulator(Sum, { ...saved, version: 2 }), 'BAD_STATE', 'Upgrade');
  expectCode(() => accumulator(Sum, { ...saved, state: { sum: '1' } }), 'BAD_STATE', 'damaged');
  expectCode(() => accumulator(Sum, JSON.stringify(saved)), 'BAD_STATE', 'parsed');
  expectCode(() => accumulator(MaxRowSum), 'BAD_DESCRIPTOR', 'MaxRowSum');
});
