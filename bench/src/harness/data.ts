import type { Floats } from '@normkit/core';

/** Fills `data` with repeatable values, uniform in (-1, 1), and returns it. */
export function fillRandom<Data extends Floats | number[]>(data: Data, seed: number): Data {
  let state = Math.imul(seed, 0x9e3779b1) | 1;
  const next = (): number => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state;
  };
  for (let i = 0; i < data.length; i++) data[i] = (next() + (next() >>> 0) / 2 ** 32) / 2 ** 31;
  return data;
}

/** The rows of row-major `data`, as views. */
export function rowsOf<Data extends Floats>(data: Data, width: number): Data[] {
  return Array.from({ length: data.length / width }, (_, row) => data.subarray(row * width, (row + 1) * width) as Data);
}
