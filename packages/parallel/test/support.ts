import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { encodeNpy } from '@normkit/binary';
import { sparse, tensor } from '@normkit/core';
import { afterAll, expect, vi } from 'vitest';
import { Child } from '../../../bench/src/cluster/child.js';
import { fillRandom } from '../../../bench/src/harness/data.js';
import { expectCode } from '../../../tests/support/expect.js';
import { Gated } from './fixtures/descriptors.js';

export const DESCRIPTORS = fileURLToPath(new URL('fixtures/descriptors.js', import.meta.url));

const root = mkdtempSync(join(tmpdir(), 'normkit-parallel-'));
afterAll(() => rmSync(root, { recursive: true, force: true }));

export const newFolder = () => mkdtempSync(join(root, 'folder-'));

export const random = (rows, width, seed, Type = Float64Array) =>
  tensor(fillRandom(new Type(rows * width), seed), [rows, width]);

/** Whole numbers from -3 to 3, whose sums are exact and whose distances often tie. */
export const integers = (rows, width, seed, Type = Float64Array) =>
  tensor(
    Type.from(random(rows, width, seed).data, (x) => Math.round(3 * x)),
    [rows, width],
  );

/** The nonzero elements of a gapless matrix, in compressed rows or columns. */
export function compressed({ data: elements, shape }, format = 'csr') {
  const [lines, length] = format === 'csr' ? shape : shape.toReversed();
  const [indptr, indices, data] = [[0], [], []];
  for (let line = 0; line < lines; line++) {
    for (let at = 0; at < length; at++) {
      const element = elements[format === 'csr' ? line * length + at : at * lines + line];
      if (element === 0) continue;
      indices.push(at);
      data.push(element);
    }
    indptr.push(data.length);
  }
  return sparse(shape, { format, indptr, indices, data });
}

export const sumOfMagnitudes = ({ data }) => data.reduce((sum, x) => sum + Math.abs(x), 0);

/** Writes a matrix as shards of these heights and a last one of the rest, and gives their names. */
export function writeShards(folder, { data, shape: [rows, width] }, heights, prefix = 'shard') {
  mkdirSync(folder, { recursive: true });
  let start = 0;
  return [...heights, rows - heights.reduce((a, b) => a + b, 0)].map((height, index) => {
    const name = `${prefix}-${index}.npy`;
    const part = tensor(data.subarray(start * width, (start + height) * width), [height, width]);
    writeFileSync(join(folder, name), encodeNpy(part));
    start += height;
    return name;
  });
}

/** The same in a new folder, as full paths. */
export function shardsOf(matrix, heights) {
  const folder = newFolder();
  return writeShards(folder, matrix, heights).map((name) => join(folder, name));
}

export async function expectRejection(promise, code, ...fragments) {
  const [{ reason }] = await Promise.allSettled([promise]);
  const rethrow = () => {
    if (reason) throw reason;
  };
  expectCode(rethrow, code, ...fragments);
  return reason;
}

/** Equality of large results, without the cost of a deep comparison. */
export function expectSame(actual, expected) {
  if (expected.indices) {
    expectSame(actual.indices, expected.indices);
    expectSame(actual.distances, expected.distances);
    return;
  }
  expect(actual.shape).toEqual(expected.shape);
  const [got, wanted] = [actual.data ?? actual, expected.data ?? expected];
  expect([got.constructor, got.length]).toEqual([wanted.constructor, wanted.length]);
  const at = wanted.findIndex((value, i) => !Object.is(value, got[i]));
  if (at >= 0) expect.fail(`At ${at}: ${got[at]}, not ${wanted[at]}`);
}

/** Waits for a condition. The limit only keeps a broken test from hanging. */
export const until = (condition) => vi.waitUntil(condition, { timeout: 50_000, interval: 10 });

/** Holds workers at chosen elements, so that a test decides the order of events. */
export class Gates {
  folder = newFolder();
  descriptor = Gated(this.folder);

  /** The element that stands for a gate. */
  static element = (gate) => gate * 1e6;

  /** The processes of the threads that have reached a gate, once there are this many. */
  reached(gate, count = 1) {
    return until(() => {
      const visits = readdirSync(this.folder).filter((name) => name.startsWith(`at-${gate}-`));
      return visits.length >= count && visits.map((name) => Number(name.split('-')[2]));
    });
  }

  open(...gates) {
    for (const gate of gates) writeFileSync(join(this.folder, `open-${gate}`), '');
  }
}

/** Runs a program among the fixtures. */
export const runFixture = (name, ...args) =>
  new Child(process.execPath, [fileURLToPath(new URL(`fixtures/${name}`, import.meta.url)), ...args]);
