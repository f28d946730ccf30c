import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readNpy, writeNpy } from '@normkit/binary/node';
import { tensor } from '@normkit/core';
import { prepare } from '@normkit/distances';
import { afterAll, expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'normkit-prepared-'));
afterAll(() => rmSync(folder, { recursive: true }));

test.each([Float32Array, Float64Array, Int8Array, Uint8Array])(
  'prepared rows are saved as they are: $name',
  async (Type) => {
    const data = Type.from({ length: 2001 * 64 }, (_, i) => i % 101);
    const prepared = prepare(tensor(data.subarray(0, -64), [2000, 64]));
    prepared.append(data.subarray(-64));
    const path = join(folder, `${Type.name}.npy`);
    await writeNpy(path, prepared);
    const saved = await readNpy(path);
    expect(saved.shape).toEqual([2001, 64]);
    expect(saved.data).toBeInstanceOf(Type);
    expect(data.every((value, at) => value === saved.data[at])).toBe(true);
  },
);
