// Inputs that expose overflow, drift and cancellation. The answers are from mpmath at 80 digits, or plain to see.
import '@normkit/adapter-mathjs';
import '@normkit/adapter-ml-matrix';
import { decodeNpy, decodeNpz, encodeNpy, encodeNpz, pack } from '@normkit/binary';
import { norm as numpyNorm } from '@normkit/compat/numpy';
import {
  CorrectlyRounded,
  distance,
  Euclidean,
  KNorm,
  Nuclear,
  norm,
  normalized,
  PNorm,
  Spectral,
  Sum,
  Sup,
  tensor,
  toNested,
} from '@normkit/core';
import { Canberra, Cosine, cdist, Manhattan, nearest, pdist, prepare } from '@normkit/distances';
import { complex, matrix } from 'mathjs';
import { Matrix } from 'ml-matrix';

/** A title, a computation, its right answer, and the relative error allowed if that is not the usual. */
export type Case = readonly [title: string, compute: () => unknown, expected: unknown, tolerance?: number];

/** Odd and long, so that the work reaches the kernels, and their ragged ends. */
const LENGTH = 1001;

/** `values`, after enough zeros. */
function long(...values: number[]): Float64Array {
  const x = new Float64Array(LENGTH);
  x.set(values, LENGTH - values.length);
  return x;
}

const ones = (n: number): Float64Array => new Float64Array(n).fill(1);
const upTo = (n: number): number[] => Array.from({ length: n }, (_, i) => i);

/** Points on a line far from the origin, each 5 from the next. */
const line = upTo(40).map((i) => long(3e9 + 3 * i, 4e9 + 4 * i));

/** The second-difference matrix, whose singular values are 2 − 2cos(kπ/65). */
const laplacian = upTo(64).map((i) => upTo(64).map((j) => [2, -1][Math.abs(i - j)] ?? 0));

/** Points of a plane, 100 to a line, which a tree searches. */
const plane = upTo(5000).map((i) => [i % 100, Math.floor(i / 100)]);

/** Rows that turn ever further from the first axis. They are enough to be coded, and to lie in WebAssembly's memory. */
const fan = upTo(2000).map((i) => Float32Array.from(upTo(64), (j) => [1000, i][j] ?? 0));

/** What every runtime must get right on every backend. */
export const CASES: readonly Case[] = [
  ['overflow', () => norm(long(5e170, 12e170)), 1.3e171],
  ['subnormal squares', () => norm(long(5e-161, 12e-161)), 1.3e-160],
  ['a million tenths', () => norm(new Float64Array(1e6).fill(0.1), Sum), 1e5, 2e-15],
  ['float32 drift', () => norm(new Float32Array(LENGTH).fill(1).fill(4096, 0, 1)), 4096.122068493565, 1e-6],
  ['a large p', () => norm(long(7, 9, 9), PNorm(400)), 9.015609332112263],
  ['a fractional p', () => norm(new Float64Array(1024).fill(3), PNorm(2.5)), 48],
  ['NaN under Sup', () => norm(long(2, NaN, 1), Sup), NaN],
  ['infinities', () => norm(long(Infinity, 2, -Infinity)), Infinity],
  ['the k largest', () => norm(long(1, -7, 3, 5), KNorm(2)), 12],
  ['unsigned differences', () => distance(Uint8Array.of(10, 200), Uint8Array.of(13, 196)), 5],
  ['bigint differences', () => distance([2n ** 70n + 3n], [2n ** 70n]), 3],
  ['a direction whose norm overflows', () => normalized(long(1.2e308, 1.6e308)).slice(-2), [0.6, 0.8]],
  ['row norms', () => toNested(norm([long(3, 4), long(5, 12)], Euclidean, { axis: 1 })), [5, 13]],
  ['Spectral', () => norm(laplacian, Spectral), 2 + 2 * Math.cos(Math.PI / 65), 1e-13],
  ['Nuclear', () => norm(laplacian, Nuclear), 128, 1e-13],
  ['Cosine of tiny values', () => distance(long(3e-10, 4e-10), long(4, 3), Cosine), 0.04, 2.5e-13],
  [
    'all pairs, far from the origin',
    () => cdist(line, line).data,
    upTo(40).flatMap((i) => upTo(40).map((j) => 5 * Math.abs(i - j))),
  ],
  ['condensed pairs', () => pdist(line.slice(0, 3), Manhattan), [7, 14, 7]],
  ['nearest rows, with ties', () => nearest(line[20], line, { k: 3 }).indices.data, [20, 19, 21]],
  ['prepared rows', () => nearest(fan[700], prepare(fan, Cosine), { k: 1 }).indices.data, [700]],
  ['a tree', () => nearest(plane, plane, { k: 1 }).indices.data, upTo(5000)],
  ['Canberra', () => distance(long(1, 3), long(3, 1), Canberra), 1],
  ['correct rounding', () => norm(long(1e16, 1, 1), CorrectlyRounded(Sum)), 1e16 + 2, 0],
  [
    'cosines row by row',
    () =>
      toNested(
        distance(tensor(ones(64 * 32), [64, 32]), tensor(ones(64 * 32).fill(-1), [64, 32]), Cosine, { axis: 1 }),
      ),
    upTo(64).fill(2),
  ],
  ['two libraries', () => distance(matrix([[complex(1, 3), 6]]), new Matrix([[1, 2]])), 5],
  ['packed bytes', () => pack(1), [0, 0, 0, 0, 0, 0, 0xf0, 0x3f]],
  ['.npy', () => norm(decodeNpy(encodeNpy(long(5, 12)))), 13],
  ['.npz', () => norm(decodeNpz(encodeNpz({ x: long(5, 12) })).x), 13],
  ["NumPy's negative order", () => numpyNorm([1e-200, 2e-200], { ord: -2 }), 8.944271909999158e-201],
];
