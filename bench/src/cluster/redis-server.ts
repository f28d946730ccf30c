import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Child } from './child.js';

/** Whether redis-server is installed. */
export function hasRedis(): boolean {
  return spawnSync('redis-server', ['--version']).status === 0;
}

/** A loopback port that was reserved a moment ago, and is now closed. */
export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** A private Redis on loopback, with its files in a temporary folder. */
export class RedisServer {
  readonly url: string;
  process!: Child;
  private readonly folder = mkdtempSync(join(tmpdir(), 'normkit-redis-'));

  private constructor(
    private readonly port: number,
    private readonly settings: readonly string[],
  ) {
    this.url = `redis://127.0.0.1:${port}`;
  }

  /** Starts one with these further command-line settings. By default it saves nothing. */
  static async start(...settings: string[]): Promise<RedisServer> {
    for (let attempts = 1; ; attempts++) {
      const server = new RedisServer(await freePort(), settings);
      try {
        await server.launch();
        return server;
      } catch (error) {
        // Another process may have taken the port meanwhile.
        await server.stop();
        if (attempts === 3) throw error;
      }
    }
  }

  /** Starts the process, or starts it again on the same port and files. */
  async launch(): Promise<void> {
    const place = ['--bind', '127.0.0.1', '--port', String(this.port), '--dir', this.folder];
    this.process = new Child('redis-server', [...place, '--save', '', ...this.settings]);
    await this.process.prints(/ready to accept connections/i);
  }

  async stop(): Promise<void> {
    await this.process.kill();
    rmSync(this.folder, { recursive: true, force: true });
  }
}
