import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  type AbortOptions,
  type ArrayFile,
  fileAccumulator,
  fileDistance,
  fileNorm,
  fileRowNorms,
  type NpyArray,
  type NpyHeader,
  type Path,
  type Progress,
  type ReadOptions,
  type RowBlock,
  type RowOptions,
  readNpy,
  readNpyHeader,
  readNpz,
  type StreamOptions,
  streamNpy,
  writeNpy,
  writeNpz,
} from '@normkit/binary/node';
import { type Accumulator, Sum } from '@normkit/core';
import { codeOf, gives } from './gives.js';

const folder = mkdtempSync(join(tmpdir(), 'normkit-released-'));
try {
  const [npy, npz]: Path[] = [join(folder, 'a.npy'), pathToFileURL(join(folder, 'b.npz'))];
  const member: ArrayFile = { path: npz, name: 'rows' };
  const abort: AbortOptions = { signal: new AbortController().signal };
  gives<void>()(
    await writeNpy(
      npy,
      [
        [3, 4],
        [5, 12],
      ],
      { ...abort, dtype: 'int16' },
    ),
    undefined,
  );
  gives<void>()(
    await writeNpz(
      npz,
      new Map([
        [
          'rows',
          [
            [3, 4],
            [2, 8],
          ],
        ],
      ]),
      { compress: true },
    ),
    undefined,
  );

  const read: ReadOptions = { ...abort, maxRank: 2 };
  gives<NpyArray>()(await readNpy(npy, read), { data: [3, 4, 5, 12] });
  gives<NpyHeader>()(await readNpyHeader(npy), {
    shape: [2, 2],
    dtype: 'int16',
    fortranOrder: false,
    littleEndian: true,
    dataOffset: 128,
    dataBytes: 8,
  });
  gives<Record<string, NpyArray>>()(await readNpz(npz, { names: ['rows'] }), { rows: { data: [3, 4, 2, 8] } });

  const reports: Progress[] = [];
  const stream: StreamOptions = { blockBytes: 4096, onProgress: (progress) => reports.push(progress) };
  gives<number>()(await fileNorm(npy, Sum, stream), 24);
  gives<boolean>()(
    reports.some(({ done, total }) => done === total),
    true,
  );
  gives<number>()(await fileDistance(npy, member), 5);
  gives<Float64Array>()(await fileRowNorms(npy), [5, 13]);
  const sum = await fileAccumulator([npy, member], Sum);
  gives<Accumulator>()(sum, {});
  gives<number>()(sum.value(), 7);
  const blocks = streamNpy(npy, { start: 1, end: 2 } satisfies RowOptions);
  gives<AsyncGenerator<RowBlock, void, undefined>>()(blocks, {});
  gives<IteratorResult<RowBlock, void>>()(await blocks.next(), { value: { firstRow: 1, rows: { data: [5, 12] } } });
  await blocks.return();
  gives<unknown>()(await codeOf(() => readNpy(join(folder, 'absent.npy'))), 'FILE_ACCESS');
} finally {
  rmSync(folder, { recursive: true });
}
