// What is too large gives the answer or TOO_LARGE, in a process whose heap is small.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

const CASES = [
  ['norm(new Uint8Array(1.5e8).fill(1), KNorm(2e8))', '150000000'],
  ['norm(repeated([1e7]), KNorm(9_999_999))', '9999999'],
  ['norm(repeated([1e13]), KNorm(1e12))', 'TOO_LARGE'],
  ['norm(ones(1e7), MaxColumnSum)', '10000000'],
  ['normalized(ones(1.5e8))', 'TOO_LARGE'],
  ['toNested(tensor([], [1e9, 0]))', 'TOO_LARGE'],
  ['norm(tensor([], [1e8, 0]), KNorm(2), { axis: 1 }).shape', '100000000'],
  ['toNested(repeated([2e8]))', 'TOO_LARGE'],
  ['toNested(repeated([5e7, 1]))', 'TOO_LARGE'],
  ['toNested(tensor([1, 1], [5e7], { strides: [0], complex: true }))', 'TOO_LARGE'],
  ['convertLike([], repeated([2e8]))', 'TOO_LARGE'],
  ['convertLike([], tensor(new Float64Array(2e8), [2e8]))', 'TOO_LARGE'],
  ['apply(repeated([1e12]), Math.abs)', 'TOO_LARGE'],
  ['normalized(repeated([1e12]))', 'TOO_LARGE'],
  ['normalized(tensor(Float32Array.of(1), [2 ** 40], { strides: [0] }))', 'TOO_LARGE'],
  ['norm(repeated([1e12, 2]), Sum, { axis: 1 })', 'TOO_LARGE'],
  ['norm(repeated([1e6, 1e6]), Nuclear)', 'TOO_LARGE'],
  ['Weighted(Sum, repeated([1e12]))', 'TOO_LARGE'],
  ['toNested(sparse([1, 1e12], { format: "csr", indptr: [0, 0], indices: [], data: [] }))', 'TOO_LARGE'],
];

const program = `
  import * as core from '${new URL('../dist/index.js', import.meta.url)}';
  const { apply, convertLike, KNorm, MaxColumnSum, Nuclear, norm, normalized, Sum, sparse, tensor, toNested, Weighted } = core;
  const repeated = (shape) => tensor(Float64Array.of(1), shape, { strides: shape.map(() => 0) });
  function* ones(count) { for (let i = 0; i < count; i++) yield 1; }
  for (const call of [${CASES.map(([call]) => `() => ${call}`)}]) {
    try { console.log(String(call())); } catch (error) { console.log(error.code ?? String(error)); }
  }`;

test('no input ends the process', { timeout: 120_000 }, async () => {
  const flags = ['--max-old-space-size=64', '--input-type=module', '--eval', program];
  const { stdout } = await promisify(execFile)(process.execPath, flags);
  expect(
    stdout
      .trim()
      .split(/\r?\n/)
      .map((outcome, i) => [CASES[i][0], outcome]),
  ).toEqual(CASES);
});
