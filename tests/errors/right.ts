// Lists of arguments that some function takes. A function is tried on all, and each that it takes is then spoiled.
import { readFileSync } from 'node:fs';
import { encodeNpy, encodeNpz, pack, sound } from '@normkit/binary';
import { accumulator, Euclidean, Sum, tensor } from '@normkit/core';
import { operandOf, viewOf } from '@normkit/core/toolkit';
import { Cosine, defineForm, prepare } from '@normkit/distances';
import { bignumber } from 'mathjs';

const vector = () => [3, 4];
const floats = () => Float64Array.of(3, 4);
const rows = () => [
  [1, 0],
  [0, 1],
];
const audio = () => ({ sampleRate: 8000, bitDepth: 16, channels: 1 });
const column = () => ({ layout: 'sparse', shape: [2, 1], values: [7], rowIndices: [1], columnStarts: [0, 1] });
const unset = (names) => Object.fromEntries(names.split(' ').map((name) => [name, undefined]));
const first = (a) => a;
const steps = () => ({ start: () => 0, step: first, merge: first, finish: first });
const arithmetic = () => ({
  ...Object.fromEntries(
    ['from', 'add', 'subtract', 'multiply', 'divide', 'abs', 'power', 'root'].map((name) => [name, first]),
  ),
  compare: () => 0,
});

function sparseNpz() {
  const { matrices } = JSON.parse(
    readFileSync(new URL('../../packages/binary/test/fixtures/foreign.json', import.meta.url)),
  );
  return Uint8Array.from(Buffer.from(matrices['csr f4'].bytes, 'base64'));
}

/** The files that the lists name, as bytes. */
export const files = { 'a.npy': encodeNpy(rows()), 'a.npz': encodeNpz({ a: rows() }), 'sparse.npz': sparseNpz() };

/** Makers of argument lists, the most particular first. `redis` is the URL of a server that refuses every login. */
export const rightArguments = (redis) => [
  () => [{ bignumber }],
  () => [['a.npy'], Sum, { redis, redisTimeout: 1 }],
  () => [rows(), ['a.npy'], { k: 1, redis, redisTimeout: 1 }],
  () => [{ redis, redisTimeout: 1, data: '.', threads: 1 }],
  () => ['out.npy', rows(), {}],
  () => ['out.npz', { a: rows() }, {}],
  () => ['a.npy', 'a.npy', Sum, {}],
  () => [{ path: 'a.npz', name: 'a' }, Sum, {}],
  () => ['a.npy', {}],
  () => ['sparse.npz', {}],
  () => ['a.npz', {}],
  () => [files['sparse.npz'].slice(), {}],
  () => [files['a.npy'].slice(), {}],
  () => [files['a.npz'].slice(), {}],
  () => [pack([1, 2]), { type: 'matrix', rows: 1, columns: 2 }],
  () => [pack([1, 2]), { type: 'tensor', shape: [2] }],
  () => [pack([1, 2]), { type: 'sound', ...audio() }],
  () => [vector(), audio()],
  () => [sound([1], audio())],
  () => [1, 1, [5]],
  () => [1, 0, 0, 1],
  () => [{ name: 'Mine', ...steps(), ...unset('stepBlock stepElements ignoresZeros subtracts isState') }],
  () => [{ name: 'Mine', measure: () => 1 }],
  () => [{ name: 'Mine', measureFloats: () => 1, form: defineForm({ term: 'squares' }), scaling: { of: 'gaps' } }],
  () => [{ term: 'magnitudes', finish: () => 1 }],
  () => [{ term: 'wrappedSquares', periods: vector() }],
  () => [{ term: 'squares', outcome: 'root', embedding: { width: 2, dimensions: 2, around: () => undefined } }],
  () => [{ name: 'Mine', is: () => false, view: first, magnitude: first, difference: first }],
  () => [Sum, { is: () => false, norm: first }],
  () => [Euclidean, accumulator().toJSON()],
  () => [accumulator().toJSON()],
  () => [accumulator(Sum).toJSON()],
  () => [vector(), 'Sum', {}],
  () => [vector(), vector(), 'Sum', {}],
  () => [vector(), vector(), rows()],
  () => [vector(), vector(), vector()],
  () => [vector()],
  () => [vector(), vector()],
  () => [Sum, Sum],
  () => [Sum, [2]],
  () => [Sum, vector()],
  () => [[2, 2], { format: 'csr', indptr: [0, 1, 1], indices: [0], data: [5] }],
  () => [floats(), [2], {}],
  () => [rows(), rows(), { k: 1 }],
  () => [floats(), prepare(rows()), { k: 1 }],
  () => [rows(), rows(), { radius: 1 }],
  () => [rows(), rows(), Cosine, {}],
  () => [rows(), rows(), 'minkowski', {}],
  () => [rows(), Sum, { axis: 0 }],
  () => [rows(), Sum, {}],
  () => [rows(), 'minkowski', {}],
  () => [floats(), floats(), Sum, {}],
  () => [floats(), floats(), {}],
  () => [vector(), 'p', 3],
  () => [vector(), first],
  () => [tensor(floats(), [2]), first],
  () => [{ a: rows() }, {}],
  () => [rows(), {}],
  () => [[1], {}],
  () => ['js'],
  () => [2, 3],
  () => ['BAD_OPTION', 'A message.', {}],
  // The toolkit's.
  () => [arithmetic(), [vector()], Sum, {}],
  () => [operandOf(rows()), 0, floats()],
  () => [operandOf(rows()), operandOf(rows())],
  () => [rows(), tensor(floats(), [2])],
  () => [column()],
  () => [viewOf(floats())],
  () => [[2, 3], 1, []],
  () => [[1n, 3n]],
  () => [{ k: 1 }, ['k']],
  () => ['Mine', 2],
  () => [0, [2, 3]],
];
