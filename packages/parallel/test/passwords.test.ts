import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { Sum } from '@normkit/core';
import * as threads from '@normkit/parallel';
import { nearest, norm, startWorker } from '@normkit/parallel/bullmq';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { freePort } from '../../../bench/src/cluster/redis-server.js';
import { Cluster, command, withRedis } from './cluster.js';
import { portOf, startProxy } from './proxy.js';
import { expectRejection, newFolder, runFixture, until } from './support.js';

const SECRET = 'hunter2';
const closed = `127.0.0.1:${await freePort()}`;
const data = newFolder();

async function expectDiscreet(promise, code, ...fragments) {
  const error = await expectRejection(promise, code, ...fragments);
  expect(inspect(error, { showHidden: true, depth: 9 })).not.toContain(SECRET);
}

test.each([
  [`redis://:${SECRET}%@${closed}`, '%25'],
  [`redis://:${SECRET}%ff@${closed}`, '%25'],
  [`redis://:${SECRET}#1@${closed}`, 'Percent-encode'],
  [`redis://${closed}/${SECRET}@${closed}`, 'Percent-encode'],
  [`redis://${closed}?${SECRET}@${closed}`, 'Percent-encode'],
  [`redis://${closed}#${SECRET}@${closed}`, 'Percent-encode'],
  [`redis://127.0.0.1,password=${SECRET}`, 'must be a URL'],
  [`:${SECRET}@${closed}`, 'must be a URL'],
  [`redis://${closed}/${SECRET}`, 'number of a database'],
  [`redis://${closed}?db=${SECRET}`, 'db as a whole number'],
  [`rediss://:${SECRET}@${closed}?tls=false`, 'both on and off'],
  [`redis://:${SECRET}@${closed}?keyPrefix=a`, 'keyPrefix'],
])('%s is refused without being shown', async (redis, fragment) => {
  await expectDiscreet(norm([], Sum, { redis }), 'BAD_OPTION', fragment);
  await expectDiscreet(startWorker({ redis, data }), 'BAD_OPTION', fragment);
});

test('a URL in any other place is refused without being shown', async () => {
  const good = { redis: `redis://${closed}`, redisTimeout: 100 };
  const plain = `redis://:${SECRET}@${closed}`;
  for (const url of [
    plain,
    new URL(plain),
    ` REDISS://me:${SECRET}@${closed}`,
    `redis://${closed}?password=${SECRET}`,
  ]) {
    const calls = [
      () => norm(url, Sum, good),
      () => norm([url], Sum, good),
      () => norm([], url, good),
      () => norm([], Sum, url),
      () => norm([], Sum, { ...good, [url]: 1 }),
      () => nearest(url, [], { k: 1, ...good }),
      () => nearest([1], [], url),
      () => startWorker(url),
      () => startWorker({ ...good, data, descriptors: [url] }),
      () => threads.norm(url),
      () => threads.norm([url]),
      () => threads.norm([1], Sum, url),
      ...['k', 'metric', 'queue', 'redisTimeout', 'signal', 'onProgress'].map(
        (name) => () => nearest([1], [], { k: 1, ...good, [name]: url }),
      ),
      ...['data', 'descriptors', 'threads', 'stallTimeout', 'onError'].map(
        (name) => () => startWorker({ ...good, data, [name]: url }),
      ),
    ];
    for (const call of calls) {
      const error = await call().catch((thrown) => thrown);
      expect(error.message).toContain('belongs only in the redis option');
      expect(inspect(error, { showHidden: true })).not.toContain(SECRET);
    }
  }
});

test('the command shows no password, wherever it was put, and exits', async () => {
  const url = `redis://:${SECRET}@${closed}`;
  const commands = [
    [url, '--data', data],
    [`--redis ${url}`, '--data', data],
    ['--redis', 'redis://:two', `${SECRET}@${closed}`, '--data', data],
    ['--redis', `redis://${closed}`, '--data', url],
    ['--redis', ` ${url}`, '--data', data, '--redis-timeout', '100'],
    ['--redis', `${url}?keyPrefix=a`, '--data', data],
  ].map((args) => command(args));
  for (const each of commands) {
    expect([await each.exited, each.output]).toEqual([1, expect.stringMatching(/^normkit-worker: /)]);
    expect(each.output).not.toContain(SECRET);
  }
});

withRedis('logging in to Redis', () => {
  let cluster: Cluster;
  beforeEach(() => {
    cluster = new Cluster();
  });
  afterEach(() => {
    vi.unstubAllEnvs();
    return cluster.stop();
  });

  test('every spelling that asks for TLS begins with a handshake, and not with the password', async () => {
    const proxy = await startProxy((await cluster.start()).server);
    const at = `:${SECRET}@${proxy.host}`;
    const schemes = ['rediss', 'REDISS', 'Rediss', ' rediss', '\nrediss', 'redis\ts'];
    const queries = ['tls=true', 'tls', 'ssl=true', 'SSL=1'];
    const urls = [
      ...schemes.map((s) => `${s}://${at}`),
      ...queries.map((q) => `redis://${at}?${q}`),
      `rediss://${at}?tls=`,
    ];
    for (const redis of urls) {
      const controller = new AbortController();
      const seen = proxy.sent.length;
      const run = norm([], Sum, { ...cluster.options, redis, signal: controller.signal });
      await until(() => proxy.sent.length >= seen + 2);
      controller.abort('seen');
      await expect(run).rejects.toBe('seen');
    }
    proxy.stop();
    // 22 is the type of a TLS handshake record.
    expect(proxy.sent[0][0]).toBe(22);
    expect(Buffer.concat(proxy.sent).includes(SECRET)).toBe(false);
  });

  test('a worker logs in over TLS, and only to a server that it trusts', async () => {
    const [key, certificate] = ['key.pem', 'certificate.pem'].map((name) => join(cluster.data, name));
    const request =
      'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
    execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', certificate], { stdio: 'ignore' });
    const port = String(await freePort());
    const tls = ['--tls-port', port, '--tls-cert-file', certificate, '--tls-key-file', key, '--tls-auth-clients', 'no'];
    await cluster.start('--requirepass', SECRET, ...tls);
    const redis = `REDISS://:${SECRET}@127.0.0.1:${port}`;
    await expectDiscreet(norm([], Sum, { redis, redisTimeout: 1500 }), 'REDIS_UNAVAILABLE', 'self-signed');
    vi.stubEnv('NODE_EXTRA_CA_CERTS', certificate);
    cluster.workers.push(command(['--data', cluster.data, '--redis-timeout', '50000'], redis));
    await cluster.workers[0].prints(/ready/);
  });

  test('the user, password and database are those that the URL spells', async () => {
    const password = 'a:b@c/d?e#f%g h+é';
    const { server, client, options } = await cluster.start();
    await client.acl('SETUSER', 'me', 'on', '>a:b@c/d?e#f%g+é', '~*', '+@all');
    await client.config('SET', 'requirepass', password);
    const [host, escaped] = [`127.0.0.1:${portOf(server)}`, encodeURIComponent(password)];
    const urls = [
      `redis://:${escaped}@${host}/1`,
      ` Redis://default:${escaped}@${host}/2/\n`,
      `redis://me:a:b@c%2Fd%3Fe%23f%25g+é@${host}/3`,
      `redis://${host}?password=${escaped}&db=4&family=4&connectionName=mine&lazyConnect=true&unknown=1`,
    ];
    for (const [index, redis] of urls.entries()) {
      expect(await norm([], Sum, { ...options, redis })).toBe(0);
      await client.select(index + 1);
      expect(await client.keys('*')).toContain('bull:normkit:meta');
    }
  });

  test('a server that quotes the login in its refusal is not quoted', async () => {
    const { server, options } = await cluster.start('--rename-command', 'AUTH', '', '--rename-command', 'HELLO', '');
    const redis = server.url.replace('//', `//:${SECRET}@`);
    await expectDiscreet(norm([], Sum, { ...options, redis }), 'REDIS_UNAVAILABLE', 'unknown command');
  });

  test('onError is not given a password that has stopped working, and may itself reject', async () => {
    const { server, client } = await cluster.start();
    await client.acl('SETUSER', 'me', 'on', `>${SECRET}`, '~*', '+@all');
    const worker = runFixture('embedded-worker.js', server.url.replace('//', `//me:${SECRET}@`), data, '50000');
    cluster.workers.push(worker);
    await worker.prints(/ready/);
    await client.acl('DELUSER', 'me');
    await worker.prints(/WRONGPASS[\s\S]*The listener failed too/);
    worker.signal('SIGTERM');
    expect(await worker.exited).toBe(0);
    expect(worker.output).not.toContain(SECRET);
  });
});
