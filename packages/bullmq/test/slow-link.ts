import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';

/**
 * A way to a loopback port on which each connection carries so many bytes a second, each way. A
 * function is asked for the port at each new connection.
 */
export async function slowLink(port: number | (() => number), bytesPerSecond: number) {
  async function* throttle(chunks: AsyncIterable<Buffer>) {
    for await (const chunk of chunks) yield sleep((1000 * chunk.length) / bytesPerSecond, chunk);
  }
  const carry = (from: Socket, to: Socket) => pipeline(from, throttle, to).catch(() => {});
  const server = createServer((near) => {
    const far = connect(typeof port === 'number' ? port : port(), '127.0.0.1');
    void carry(near, far);
    void carry(far, near);
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return { host: '127.0.0.1', port: (server.address() as AddressInfo).port };
}
