// A few sums with known answers, which show that a binary is whole and computes rightly on this machine.
import type { Addon } from './addon.js';

const FAMILIES: readonly (keyof Addon)[] = [
  'batch',
  'codes',
  'lines',
  'matrix',
  'pairs',
  'reductions',
  'rows',
  'scaling',
  'split',
];

// Several of the widest vectors, and part of one.
const COUNT = 75;
// Σ k, Σ k² and Σ k³, for k from 1 to COUNT.
const SUM = (COUNT * (COUNT + 1)) / 2;
const SQUARES = (SUM * (2 * COUNT + 1)) / 3;
const CUBES = SUM * SUM;

/** Throws unless the addon has every family and gets every sum right. */
export function selfTest(addon: Addon): void {
  const absent = FAMILIES.filter((family) => !addon[family]);
  if (absent.length > 0) throw new Error(`it lacks ${absent.join(', ')}`);

  const doubles = new Float64Array(COUNT);
  for (let i = 0; i < COUNT; i++) doubles[i] = -1 - i;
  const floats = new Float32Array(doubles);
  const bytes = new Int8Array(doubles);
  const { reductions, pairs } = addon;
  expect('a sum of magnitudes', reductions.powerSum64(1, doubles), SUM);
  expect('a sum of cubes', reductions.powerSum64(3, doubles), CUBES);
  expect('a largest magnitude', reductions.powerSum32(Infinity, floats), COUNT);
  expect('a sum of squared gaps', reductions.squaredGap32(floats, new Float32Array(COUNT)), SQUARES);
  expect('a product of floats', pairs.dot64(doubles, doubles), SQUARES);
  expect('a product of bytes', pairs.productsInt8(bytes, bytes), SQUARES);
  expect('a sum of subnormals', reductions.powerSum64(1, doubles.fill(Number.MIN_VALUE)), COUNT * Number.MIN_VALUE);
  expect('a largest magnitude with NaN', reductions.powerSum32(Infinity, floats.fill(NaN, 40, 41)), NaN);
}

function expect(what: string, actual: number, expected: number): void {
  if (!Object.is(actual, expected)) throw new Error(`${what} gave ${actual}, not ${expected}`);
}
