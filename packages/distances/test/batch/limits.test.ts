import { tensor } from '@normkit/core';
import { cdist, nearest, prepare, within } from '@normkit/distances';
import { expect, test } from 'vitest';
import { runAlone } from './alone.js';

const CAPPED = ['--max-old-space-size=200'];

test('a batch beyond the limits is refused before any scan', () => {
  const calls = [
    'nearest([0], same([2 ** 31 + 8, 1]), { k: 1 })',
    'within([0], same([2 ** 31 + 8, 1]), { radius: 1 })',
    'cdist(same([1e12]), same([1e12]))',
    'pdist(same([2, 1e12]))',
    'nearest([same([1e12])], [same([1e12])], { k: 1 })',
    'prepare(same([1e6, 1e6]))',
    'nearest(same([1e12, 1]), [[0]], { k: 1 })',
    'nearest(same([1e9, 1]), same([100, 1]), { k: 10 })',
    'within(same([1e12, 1]), [[0]], { radius: 1 })',
    'within(same([1e9, 1]), [[0]], { radius: 1 })',
    'within(same([3e4, 2]), same([3e4, 2]), { radius: 1e9 })',
    'within(same([3e6, 1]), [[0]], { radius: 1 })',
  ];
  const codes = runAlone(
    CAPPED,
    `const same = (shape) => tensor(Float64Array.of(1), shape, { strides: shape.map(() => 0) });
    const codeOf = (call) => { try { call(); } catch (error) { return error.code ?? String(error); } };
    console.log(JSON.stringify([${calls.map((call) => `codeOf(() => ${call})`)}]));`,
  );
  expect(codes).toEqual(calls.map(() => 'TOO_LARGE'));
});

test('ten million queries, of which one has a match, fit a small heap', () => {
  const found = runAlone(
    CAPPED,
    `const queries = new Float32Array(1e7);
    queries[77] = 5;
    const all = within(tensor(queries, [1e7, 1]), [[5]], { radius: 1 });
    console.log(JSON.stringify([all.length, [...all[77].indices], all[9999999].indices.length]));`,
  );
  expect(found).toEqual([1e7, [0], 0]);
});

test.each([1, 1000])('within allocates less than twice its result, for %i queries', (queries) => {
  const [matches, bytes] = runAlone(
    [],
    `const line = (count) => tensor(Float64Array.from({ length: count }, (_, i) => i), [count, 1]);
    const [queries, rows] = [line(${queries}), line(2e6 / ${queries})];
    let bytes = 0;
    const counting = (Type) => new Proxy(Type, { construct(_, words) {
      if (typeof words[0] === 'number') bytes += words[0] * Type.BYTES_PER_ELEMENT;
      return new Type(...words);
    } });
    for (const name of ['Int32Array', 'Uint32Array', 'Float64Array']) globalThis[name] = counting(globalThis[name]);
    const all = within(queries, rows, { radius: 1e9 });
    console.log(JSON.stringify([all.reduce((sum, { indices }) => sum + indices.length, 0), bytes]));`,
  );
  expect(matches).toBe(2e6);
  expect(bytes / (12 * matches)).toBeGreaterThan(1);
  expect(bytes / (12 * matches)).toBeLessThan(2);
});

test('a detached buffer is refused', () => {
  const [vector, data] = [new Float32Array(2), new Float32Array(4)];
  const matrix = tensor(data, [2, 2]);
  structuredClone([vector, data], { transfer: [vector.buffer, data.buffer] });
  for (const gone of [vector, matrix, [vector]]) {
    const calls = [
      () => nearest(gone, [[1, 2]], { k: 1 }),
      () => within([1, 2], gone, { radius: 1 }),
      () => cdist(gone, gone),
      () => prepare(gone),
    ];
    for (const call of calls) expect(call).toThrow(expect.objectContaining({ name: 'NormkitError' }));
  }
});
