import { defineNorm, Euclidean, Mixed, PNorm, Sum, Sup, tensor, Weighted } from '@normkit/core';
import { cdist, nearest, norm, share } from '@normkit/parallel';
import { describe, expect, test, vi } from 'vitest';
import { Child } from '../../../bench/src/cluster/child.js';
import { onEachBackend } from '../../../tests/support/backends.js';
import { BackendIndex, Endless, Exiting, Scaled, Taxicab, Throwing, Unshared } from './fixtures/descriptors.js';
import { DESCRIPTORS, expectRejection, Gates, runFixture, shardsOf, until } from './support.js';

const options = { threads: 2 };
const column = (...values) => tensor(Float64Array.from(values), [values.length, 1]);

onEachBackend((name) => {
  test("threads use the caller's backend", async () => {
    expect(['js', 'wasm', 'native'][await norm([1, 2], BackendIndex, options)]).toBe(name);
  });
});

describe('a custom descriptor', () => {
  test('reaches threads by its module, with its parameters', async () => {
    expect(await norm([1, -2], Taxicab, options)).toBe(3);
    const nested = Scaled(Weighted(Taxicab, [1, 10]), { by: 2, others: [NaN, 1n, undefined, new Int8Array(1)] });
    expect(await norm([1, -2], nested, options)).toBe(42);
    expect(await norm([1, -2], Scaled(PNorm(Infinity), { by: -0 }), options)).toBe(-0);
    const { data } = await cdist([[[1], [2]]], [[[0], [0]]], Mixed(Taxicab, Sup), options);
    expect([...data]).toEqual([3]);
  });

  const define = (name, module, parameters) => defineNorm({ name, module, parameters, measure: () => 1 });

  test.each([
    ['has no module', define('Local'), 'import.meta.url'],
    ['has a relative module', define('Local', './here.js'), 'import.meta.url'],
    ['is inside a built-in one', Weighted(define('Local'), 2), 'Local'],
    ['is not exported', define('Absent', DESCRIPTORS), 'must export the norm Absent'],
    ['is exported as a factory', define('Scaled', DESCRIPTORS), 'must export the norm Scaled'],
    ['is exported as a value', define('Taxicab', DESCRIPTORS, [1]), 'must export a function Taxicab'],
    ['has a module that does not load', define('Lost', `${DESCRIPTORS}x`), 'descriptors.jsx'],
    ['shares its name with another', Scaled(define('Scaled', 'elsewhere'), { by: 1 }), 'both define it'],
    ['has a function as a parameter', Scaled(Sum, { by: 1, log: () => {} }), 'a function'],
    ['has an instance as a parameter', Scaled(Sum, new Map()), 'Map'],
  ])('is refused if it %s', async (_, descriptor, fragment) => {
    await expectRejection(norm([1, 2], descriptor, options), 'NOT_PORTABLE', fragment);
  });

  test('is refused if loading it starts the job again', async () => {
    const child = runFixture('own-module.js');
    expect(await child.exited).toBe(1);
    expect(child.output).toContain('a module of its own');
  });

  test('passes on what it throws, with the shard', async () => {
    const shards = shardsOf(column(1, 2), []);
    const failure = await norm(shards, Throwing, options).catch((error) => error);
    expect(failure).toMatchObject({ name: 'RangeError', message: `In ${shards[0]} from index 0: no step today` });
  });

  test('that ends its thread fails the job, and not the next', async () => {
    await expectRejection(norm([1, 2], Exiting, options), 'WORKER_FAILED', 'code: 3');
    expect(await norm([3, 4], Euclidean, options)).toBe(5);
  });
});

test('threads read shared memory, and data that is shared already in place', async () => {
  expect(await norm(new Float32Array(100), Unshared, options)).toBe(0);
  const shared = await share([1, 2]);
  const gates = new Gates();
  shared.data[0] = Gates.element(1);
  const result = norm(shared, gates.descriptor, options);
  await gates.reached(1);
  shared.data[1] = 5;
  gates.open(1);
  expect(await result).toBe(Gates.element(1) + 5);
});

test('parts run at once, and merge the same whichever ends first', async () => {
  const gates = new Gates();
  const shards = shardsOf(column(Gates.element(1), 2, -2, 2), [2, 1]);
  let finished = 0;
  const onProgress = ({ done }) => {
    finished = done;
  };
  const result = nearest([0], shards, { k: 4, metric: gates.descriptor, onProgress, ...options });
  // This thread is free, and the other does the later shards, while the first is held.
  await until(() => finished === 2);
  gates.open(1);
  expect([...(await result).indices.data]).toEqual([1, 2, 3, 0]);
});

test('the event loop turns while data is copied', async () => {
  let turns = 0;
  let timer = setImmediate(function count() {
    turns++;
    timer = setImmediate(count);
  });
  await share(new Float32Array(2 ** 22));
  clearImmediate(timer);
  expect(turns).toBeGreaterThanOrEqual(15);
});

test('progress counts from none to all, and a callback that throws fails the job', async () => {
  const shards = shardsOf(column(1, 2, 3), [1, 1]);
  const seen = [];
  await norm(shards, Sum, { ...options, onProgress: (progress) => seen.push(progress) });
  expect(seen).toEqual([0, 1, 2, 3].map((done) => ({ done, total: 3 })));
  const onProgress = ({ done }) => expect(done).toBe(0);
  await expect(norm(shards, Sum, { ...options, onProgress })).rejects.toThrow('expected 1 to be +0');
});

test('an async onProgress that rejects fails the job, or warns if the job has ended', async () => {
  const shards = shardsOf(column(1, 2, 3), [1, 1]);
  for (const failing of [0, 1, 3]) {
    const onProgress = async ({ done }) => expect(done).not.toBe(failing);
    await expect(norm(shards, Sum, { ...options, onProgress })).rejects.toThrow(`${failing} not to be`);
  }
  let fail: (error: Error) => void;
  const late = new Promise((_, reject) => {
    fail = reject;
  });
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  expect(await norm(shards, Sum, { ...options, onProgress: () => late })).toBe(6);
  fail(new Error('too late'));
  await until(() => warn.mock.calls.length > 0);
  expect(warn).toHaveBeenCalledWith('onProgress failed after its job ended: too late');
  warn.mockRestore();
});

test('a signal stops a job that would never end, and the jobs behind it carry on', async () => {
  const gates = new Gates();
  const controller = new AbortController();
  const stopped = { threads: 1, signal: controller.signal };
  const held = Promise.allSettled([
    norm([Gates.element(1), 0], gates.descriptor, stopped),
    norm([1, 2], Endless, stopped),
  ]);
  await gates.reached(1);
  const behind = norm(await share([3, 4]), Euclidean, { threads: 1 });
  await share([0]);
  controller.abort('enough');
  expect((await held).map(({ reason }) => reason)).toEqual(['enough', 'enough']);
  expect(await behind).toBe(5);
  await expect(norm([1], Sum, stopped)).rejects.toBe('enough');
});

test('jobs that run together do not disturb each other, nor do those that were stopped', async () => {
  const filled = (value) => new Float32Array(2 ** 20).fill(value);
  const controller = new AbortController();
  const stopped = norm(filled(100), Sup, { ...options, signal: controller.signal });
  setImmediate(() => controller.abort());
  await expect(stopped).rejects.toMatchObject({ name: 'AbortError' });
  expect(await Promise.all([1, 2, 3].map((value) => norm(filled(value), Sup, options)))).toEqual([1, 2, 3]);
});

test('an idle pool does not keep the process alive', async () => {
  const child = runFixture('one-job.js');
  expect([await child.exited, child.output]).toEqual([0, '5, with 1 thread left\n']);
});

test('threads start under flags that are meant for the main program', async () => {
  const entry = new URL('../dist/index.js', import.meta.url);
  const program = `console.log(await (await import('${entry}')).norm([3, 4], undefined, { threads: 1 }))`;
  const child = new Child(process.execPath, ['--expose-gc', '--input-type=module', '-e', program]);
  expect([await child.exited, child.output]).toEqual([0, '5\n']);
});
