import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { encodeNpy, encodeNpz } from '../dist/index.js';
import { readNpy, readNpyHeader, readNpz, writeNpy, writeNpz } from '../dist/node.js';
import { expectArray, expectRejection, flat, fromBase64, hex, numpy, temporaryFolder } from './support.js';

const { folder, save } = temporaryFolder();
const posix = process.platform !== 'win32';

describe('reading', () => {
  test('readNpy reads every file as NumPy does', async () => {
    for (const array of Object.values(numpy.arrays)) expectArray(await readNpy(save(array.bytes)), array);
  });

  test.each(Object.keys(numpy.archives.files))(
    'readNpz reads a %s archive, and readNpy one array of it',
    async (kind) => {
      const { contents, files } = numpy.archives;
      const path = pathToFileURL(save(files[kind], `${kind} ü.npz`));
      const arrays = await readNpz(path);
      for (const name of Object.keys(contents)) {
        expectArray(arrays[name], contents[name]);
        expectArray(await readNpy({ path, name }), contents[name]);
        expect(await readNpyHeader({ path, name })).toMatchObject({
          dtype: contents[name].dtype,
          shape: contents[name].shape,
        });
      }
    },
  );

  test('readNpyHeader describes the array', async () => {
    expect(await readNpyHeader(save(numpy.arrays['Fortran rank 3'].bytes))).toEqual({
      shape: [2, 3, 4],
      dtype: 'float32',
      fortranOrder: true,
      littleEndian: false,
      dataOffset: 128,
      dataBytes: 96,
    });
  });

  test.each([readNpy, readNpyHeader, readNpz])('%o names the file in every error', async (read) => {
    const whole = read === readNpz ? fromBase64(numpy.archives.files.stored) : encodeNpy([1, 2]);
    const faults = [
      [join(folder, 'absent'), 'FILE_ACCESS'],
      [join(folder, 'a\0b'), 'FILE_ACCESS'],
      [folder, 'FILE_ACCESS'],
      [save(whole.subarray(0, -1)), 'TRUNCATED'],
      [save(new Uint8Array(0)), 'TRUNCATED'],
      [save(Buffer.from('1,2,3\n')), 'BAD_FORMAT'],
      [save(numpy.refused['an object array']), read === readNpz ? 'BAD_FORMAT' : 'UNSUPPORTED_DTYPE'],
    ];
    for (const [path, code] of faults) await expectRejection(read(path), code, `${path}: `);
    await expect(read(join(folder, 'absent'))).rejects.toMatchObject({ cause: { code: 'ENOENT' } });
    await expectRejection(read(whole), 'UNSUPPORTED_VALUE', 'path');
  });

  test('a URL in place of a path is refused without its password', async () => {
    const error = await readNpy('https://user:hunter2@localhost/a.npy').catch((thrown) => thrown);
    expect([error.code, error.cause, error.message.includes('hunter2')]).toEqual(['FILE_ACCESS', undefined, false]);
  });

  test.runIf(posix)('a pipe is refused, not waited for or replaced', async () => {
    const pipe = join(folder, 'pipe');
    expect(spawnSync('mkfifo', [pipe]).status).toBe(0);
    await expectRejection(readNpy(pipe), 'FILE_ACCESS', 'pipe');
    await expectRejection(writeNpy(pipe, [1]), 'FILE_ACCESS', 'pipe');
  });
});

describe('writing', () => {
  const old = encodeNpy([7]);
  function oldFile() {
    const path = join(mkdtempSync(join(folder, 'write-')), 'data');
    writeFileSync(path, old);
    return path;
  }
  function expectUntouched(path: string) {
    expect(hex(readFileSync(path))).toBe(hex(old));
    expect(readdirSync(dirname(path))).toEqual(['data']);
  }
  const long = Float64Array.from({ length: 20_000 }, (_, i) => i);

  test('writes what the encoders give, over any old file', async () => {
    const path = oldFile();
    await writeNpy(path, long, { dtype: 'float32' });
    expect(readFileSync(path).equals(encodeNpy(long, { dtype: 'float32' }))).toBe(true);
    for (const compress of [false, true]) {
      const arrays = { first: [1], long, last: [2] };
      await writeNpz(pathToFileURL(path), arrays, { compress });
      expect(readFileSync(path).equals(encodeNpz(arrays, { compress }))).toBe(true);
    }
    expect(readdirSync(dirname(path))).toEqual(['data']);
  });

  test('bad data halfway leaves the old file whole', async () => {
    const path = oldFile();
    await expectRejection(writeNpz(path, { long, bad: [null] }), 'BAD_ELEMENT', path, '"bad"');
    expectUntouched(path);
  });

  test('an abort halfway leaves the old file whole', async () => {
    const [path, controller] = [oldFile(), new AbortController()];
    function* aborting() {
      controller.abort('enough');
      yield 1;
    }
    await expect(writeNpz(path, { long, next: aborting() }, { signal: controller.signal })).rejects.toBe('enough');
    expectUntouched(path);
  });

  test.runIf(posix)('a write that the system refuses halfway leaves the old file whole', () => {
    const path = oldFile();
    const program = `
      import { writeNpy } from '${new URL('../dist/node.js', import.meta.url)}';
      await writeNpy(process.argv[1], new Float64Array(1e5)).catch((error) => console.log(error.code, error.cause.code));`;
    const withSmallFiles = [
      '-c',
      'ulimit -f 16; exec "$@"',
      'sh',
      process.execPath,
      '--input-type=module',
      '-e',
      program,
      path,
    ];
    expect(spawnSync('sh', withSmallFiles, { encoding: 'utf8' }).stdout).toBe('FILE_ACCESS EFBIG\n');
    expectUntouched(path);
  });

  test('of several writers at once, one wins whole', async () => {
    const path = oldFile();
    await Promise.all([1, 2, 3].map((value) => writeNpy(path, new Int8Array(value * 100_000).fill(value))));
    const { data } = await readNpy(path);
    expect(data.every((value) => value === data.length / 100_000)).toBe(true);
  });

  test.runIf(posix)('keeps permissions, and writes through a link', async () => {
    const path = oldFile();
    chmodSync(path, 0o640);
    for (const target of ['data', 'new']) {
      const link = join(dirname(path), `to-${target}`);
      symlinkSync(target, link);
      await writeNpy(link, [8]);
      expect([lstatSync(link).isSymbolicLink(), flat(await readNpy(join(dirname(path), target)))]).toEqual([true, [8]]);
    }
    expect(statSync(path).mode & 0o777).toBe(0o640);
  });

  test('names the file if its folder is missing', async () => {
    const path = join(folder, 'absent', 'x.npy');
    await expectRejection(writeNpy(path, [1]), 'FILE_ACCESS', path);
  });
});
