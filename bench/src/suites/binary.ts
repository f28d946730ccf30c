// Packing, NumPy files in memory, and norms of files. The files have just been written, so reads come from the page cache.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statfsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { decodeNpy, decodeNpz, encodeNpy, encodeNpz, pack } from '@normkit/binary';
import { fileDistance, fileNorm, fileRowNorms } from '@normkit/binary/node';
import { tensor } from '@normkit/core';
import { dump, parse } from 'npyjs';
import { parseNpzSync } from 'numpy-ts';
import { justRead, writeRepeated } from '../files/large-file.js';
import type { Bench, Peer } from '../harness/bench.js';
import { fillRandom } from '../harness/data.js';
import { exactEuclidean } from '../harness/exact.js';

const RESIDENT = fileURLToPath(new URL(`../files/resident${extname(import.meta.url)}`, import.meta.url));

const atLeast = (ratio: number): Peer['target'] => ({ wasm: ratio, native: ratio });
const doublesIn = (bytes: Uint8Array): Float64Array =>
  new Float64Array(bytes.buffer, bytes.byteOffset, bytes.length / 8);

async function inMemory(bench: Bench): Promise<void> {
  const data = fillRandom(new Float64Array(1e7), 1);
  await bench.contest({
    work: 'pack, 1e7 contiguous float64',
    ours: { run: () => pack(data), answer: doublesIn },
    peers: [{ name: 'a plain copy', run: () => data.slice(), target: atLeast(1 / 1.3) }],
    exact: data,
    bytes: data.byteLength,
  });

  const small = encodeNpy(tensor(data, [10, 10]));
  for (const [title, bytes] of [
    ['100', small],
    ['1e7', encodeNpy(tensor(data, [1e4, 1e3]))],
  ] as const) {
    // Twice the time of the small file is still constant; copying the large one would take ten thousand times it.
    const sizeCheck = {
      name: 'normkit, 100 elements',
      run: () => decodeNpy(small),
      yardstick: true,
      target: atLeast(0.5),
    };
    await bench.contest({
      work: `decodeNpy, ${title} float64`,
      ours: { run: () => decodeNpy(bytes) },
      peers: [
        { name: 'npyjs', run: () => parse(bytes.buffer), target: atLeast(1) },
        ...(bytes === small ? [] : [sizeCheck]),
      ],
    });
  }

  const part = data.slice(0, 1e6);
  const dataIn = (file: ArrayBuffer | Uint8Array): Float64Array => decodeNpy(file).data as Float64Array;
  await bench.contest({
    work: 'encodeNpy, 1e6 float64',
    ours: { run: () => encodeNpy(part), answer: dataIn },
    peers: [{ name: 'npyjs', run: () => dump(part, [part.length]), answer: dataIn }],
  });

  const archive = encodeNpz({ part });
  let theirs: { dispose(): void } | undefined;
  // Its arrays live in a WebAssembly heap, which would fill up.
  const parseAgain = (): unknown => {
    theirs?.dispose();
    theirs = parseNpzSync(archive).arrays.get('part');
    return theirs;
  };
  await bench.contest({
    work: 'decodeNpz, 1e6 float64, stored',
    ours: { run: () => decodeNpz(archive).part },
    peers: [{ name: 'numpy-ts, which skips the checksum', run: parseAgain }],
    bytes: archive.length,
  });
}

async function largeFile(bench: Bench, folder: string): Promise<void> {
  const work = 'Streamed norm of a 4 GB file';
  if (!bench.wants(`${work}, resident memory`)) return;
  const { bavail, bsize } = statfsSync(folder);
  if (bavail * bsize < 5e9) return console.log(`${work}: skipped, as ${tmpdir()} has less than 5 GB free.`);
  const path = join(folder, 'large.npy');
  const [line, count] = [fillRandom(new Float64Array(32_768), 2), 128 ** 2];
  writeRepeated(path, line, count);
  await bench.contest({
    work,
    ours: { run: () => fileNorm(path) },
    peers: [{ name: 'just reading it', run: () => justRead(path), yardstick: true, target: atLeast(1 / 1.5) }],
    exact: 128 * exactEuclidean(line),
    bytes: line.byteLength * count,
  });
  const peak = execFileSync(process.execPath, [...process.execArgv, RESIDENT, path, bench.backend], {
    encoding: 'utf8',
  });
  bench.figure({ work: `${work}, resident memory`, value: Number(peak) / 1e6, unit: 'MB', atMost: 150 });
  rmSync(path);
}

async function storageOrders(bench: Bench, folder: string): Promise<void> {
  const line = fillRandom(new Float64Array(4096), 3);
  const [rows, again, columns] = ['rows', 'again', 'columns'].map((name) => join(folder, `${name}.npy`));
  const contests = [
    {
      work: 'Streamed row norms, 4096×4096',
      paths: [rows],
      run: () => fileRowNorms(rows),
      exact: exactEuclidean(line),
    },
    {
      work: 'Streamed row norms, 4096×4096, Fortran order',
      paths: [columns],
      run: () => fileRowNorms(columns),
      exact: 64 * Math.abs(line[0]),
    },
    {
      work: 'Streamed distance, 4096×4096',
      paths: [rows, again],
      run: () => fileDistance(rows, again),
      exact: 64 * exactEuclidean(line, line.toReversed()),
    },
    {
      work: 'Streamed distance, 4096×4096, C against Fortran order',
      paths: [rows, columns],
      run: () => fileDistance(rows, columns),
    },
  ].filter(({ work }) => bench.wants(work));
  if (contests.length === 0) return;
  writeRepeated(rows, line, line.length);
  writeRepeated(again, line.toReversed(), line.length);
  writeRepeated(columns, line, line.length, true);
  for (const { work, paths, run, exact } of contests) {
    const peers = [{ name: 'just reading', run: () => justRead(...paths), yardstick: true }];
    await bench.contest({ work, ours: { run }, peers, exact, bytes: paths.length * line.length * line.byteLength });
  }
}

/** Runs the suite. Its files go in the temporary folder, and are removed. */
export async function run(bench: Bench): Promise<void> {
  // These use no kernel, so one backend is enough.
  if (bench.backend === 'wasm') await inMemory(bench);
  const folder = mkdtempSync(join(tmpdir(), 'normkit-binary-'));
  try {
    await storageOrders(bench, folder);
    await largeFile(bench, folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
