import { once } from 'node:events';
import { connect, createServer } from 'node:net';

export const portOf = (server) => Number(new URL(server.url).port);

/** A loopback address that leads to one Redis and then to another, as a failover's does. It keeps what clients send. */
export async function startProxy(target) {
  const sockets = new Set();
  const server = createServer((client) => {
    const upstream = connect(portOf(proxy.target), '127.0.0.1');
    client.on('data', (bytes) => proxy.sent.push(bytes));
    for (const [from, to] of [
      [client, upstream],
      [upstream, client],
    ]) {
      sockets.add(from);
      from.on('error', () => {}).on('close', () => to.destroy());
      from.pipe(to);
    }
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const proxy = {
    target,
    sent: [],
    host: `127.0.0.1:${server.address().port}`,
    stop() {
      for (const socket of sockets) socket.destroy();
      server.close();
    },
  };
  return proxy;
}
