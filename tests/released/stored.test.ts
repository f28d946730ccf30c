// What users stored with the release still opens, and gives what it gave then.
import { readFileSync } from 'node:fs';
import * as binary from '@normkit/binary';
import { readNpy, readNpz } from '@normkit/binary/node';
import * as core from '@normkit/core';
import * as distances from '@normkit/distances';
import { describe, expect, test } from 'vitest';
import { onEachBackend } from '../support/backends.js';
import { expectClose } from '../support/expect.js';
import { elements, oddities, outcomes, packedValues, reductions } from './fixtures/cases.js';

const file = (name) => new URL(`fixtures/3ce0d9e/${name}`, import.meta.url);
const json = (name) => JSON.parse(readFileSync(file(name), 'utf8'));

onEachBackend(() => {
  const states = json('accumulators.json');

  test.each([...reductions(core, distances)])('saved states of %s open, merge and go on', (label, descriptor) => {
    const own = states.filter(({ saved }) => saved.descriptor === label);
    expect(own.length).toBeGreaterThan(2);
    for (const state of own) {
      const savedAgain = JSON.parse(JSON.stringify(core.accumulator(descriptor, state.saved)));
      for (const saved of [state.saved, savedAgain]) {
        for (const [name, value] of Object.entries(outcomes(core, descriptor, { ...state, saved }))) {
          expectClose(value, Number(state.values[name]), 1e-14, `${state.use} of ${state.data} data, ${name}`);
        }
      }
    }
  });
});

test.each(packedValues(core, binary))('a packed %s unpacks, and packs as it did', (name, value, layout) => {
  const hex = new Map(json('packed.json')).get(name);
  expect(binary.unpack(Uint8Array.from(Buffer.from(hex, 'hex')), layout)).toEqual(value);
  expect(Buffer.from(binary.pack(value, { real: layout.real })).toString('hex')).toBe(hex);
});

function expectElements(array, dtype) {
  expect(array).toMatchObject({ dtype, shape: [2, 3] });
  expect(core.toNested(array).flat()).toEqual(elements[dtype]);
}

describe.each([
  ['from bytes', (url) => binary.decodeNpy(readFileSync(url)), (url) => binary.decodeNpz(readFileSync(url))],
  ['from a file', readNpy, readNpz],
])('%s', (_, npy, npz) => {
  test.each(Object.keys(elements))('%s.npy opens', async (dtype) => {
    expectElements(await npy(file(`${dtype}.npy`)), dtype);
  });

  test.each(['stored.npz', 'deflated.npz'])('%s opens whole', async (name) => {
    const arrays = await npz(file(name));
    expect(Object.keys(arrays)).toEqual(Object.keys({ ...oddities, ...elements }));
    for (const dtype of Object.keys(elements)) expectElements(arrays[dtype], dtype);
    for (const [key, value] of Object.entries(oddities)) expect(core.toNested(arrays[key])).toEqual(value);
  });
});
