import { viewOf } from '@normkit/core/toolkit';
import { nearest, prepare } from '@normkit/distances';
import { expect, test } from 'vitest';
import { runAlone } from './alone.js';
import { points } from './support.js';

/** Counts the memories that are opened, and refuses them while `short` is set. */
const WATCHED = `let [opened, short] = [0, false];
  WebAssembly.Memory = new Proxy(WebAssembly.Memory, { construct(Memory, words) {
    if (short) throw new RangeError('could not allocate memory');
    opened++;
    return new Memory(...words);
  } });
  const rows = tensor(Float32Array.from({ length: 65536 }, (_, i) => i >> 6), [1024, 64]);
  const find = (set) => nearest(Array(64).fill(700), set, { k: 1 }).indices.data[0];`;

test('live sets share memories, and room that is disposed or dropped is used again', () => {
  const [first, afterDisposing, afterDropping, found] = runAlone(
    ['--expose-gc', '--no-concurrent-recompilation'],
    `${WATCHED}
    const sets = Array.from({ length: 600 }, () => prepare(rows));
    const counts = [opened];
    for (let i = 0; i < 600; i += 2) sets[i].dispose();
    for (let i = 0; i < 600; i += 2) sets[i] = prepare(rows);
    counts.push(opened);
    for (let i = 1; i < 600; i += 2) sets[i] = undefined;
    gc();
    await new Promise((resolve) => setTimeout(resolve, 100));
    for (let i = 1; i < 600; i += 2) sets[i] = prepare(rows);
    console.log(JSON.stringify([...counts, opened, [...new Set(sets.map(find))]]));`,
  );
  expect(first).toBeLessThan(7);
  expect([afterDisposing, afterDropping, found]).toEqual([first, first, [700]]);
});

test('a memory that was refused is asked for again', () => {
  const outcome = runAlone(
    [],
    `${WATCHED}
    short = true;
    const during = [find(prepare(rows)), find(rows), opened];
    short = false;
    for (let i = 0; i < 40; i++) find(rows);
    console.log(JSON.stringify([during, opened > 0, find(prepare(rows)), backend()]));`,
  );
  expect(outcome).toEqual([[700, 700, 0], true, 700, 'wasm']);
});

test('a compile that failed is tried again, but not on every call', () => {
  const [during, attempts, after] = runAlone(
    [],
    `const { Module } = WebAssembly;
    let attempts = 0;
    WebAssembly.Module = function () { attempts++; throw new RangeError('out of memory'); };
    const { norm } = await import('@normkit/core');
    for (let i = 0; i < 1000; i++) norm(new Float64Array(5000));
    const during = backend();
    WebAssembly.Module = Module;
    console.log(JSON.stringify([during, attempts, backend()]));`,
  );
  expect([during, after]).toEqual(['js', 'wasm']);
  expect(attempts).toBeLessThan(40);
});

test('neither a view nor a running search sees the room of disposed rows go to others', () => {
  const [rows, others] = [points(Float32Array, 2000, 40, 1), points(Float32Array, 2000, 40, 2)];
  const viewed = prepare(rows);
  const { data } = viewOf(viewed);
  viewed.dispose();
  prepare(others);
  expect(data.every((value, at) => value === rows.data[at])).toBe(true);

  const [searched, query] = [prepare(rows), rows.data.subarray(-40)];
  const filter = (row) => {
    searched.dispose();
    if (row === 0) prepare(others);
    return true;
  };
  expect(nearest(query, searched, { k: 3, filter })).toEqual(nearest(query, rows, { k: 3 }));
});
