import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { decodeNpy, decodeNpz, pack, unpack } from '../dist/index.js';
import { arrays, numpyFiles, packed } from './fixtures/golden-values.js';
import { expectArray, fixture, flat, hex, shifted } from './support.js';

const golden = (name: string) => new Uint8Array(readFileSync(fixture(`golden/${name}`)));

test.each(packed)('%s.bin is what pack writes, and unpacks at any byteOffset', (name, value, layout) => {
  const bytes = golden(`${name}.bin`);
  expect(hex(pack(value, { real: layout.real }))).toBe(hex(bytes));
  for (let offset = 0; offset < 8; offset++) {
    const result = unpack(shifted(bytes, offset), layout);
    expect(layout === 'bytes' ? Uint8Array.from(result) : result).toEqual(value);
  }
});

test.each(Object.keys(numpyFiles))('%s, which numpy.load reads, is still what we write', (name) => {
  expect(hex(numpyFiles[name]())).toBe(hex(golden(name)));
});

test('the golden .npy files open', () => {
  expectArray(decodeNpy(golden('matrix.npy')), { dtype: 'float32', shape: [2, 3], values: [2, 3, 6, 1, 4, 8] });
  expectArray(decodeNpy(golden('halves.npy')), { dtype: 'float16', shape: [2], values: [300, 0.0999755859375] });
});

test.each(['stored.npz', 'deflated.npz'])('the golden %s opens', (name) => {
  const read = decodeNpz(golden(name));
  expect(Object.values(read).map(({ dtype }) => dtype)).toEqual(['float32', 'int64', 'bool', 'complex128', 'int16']);
  for (const [key, value] of Object.entries({ ...arrays, mask: [1, 0] })) expect(flat(read[key])).toEqual(flat(value));
});
