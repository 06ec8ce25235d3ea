import { type ChildProcess, spawn } from 'node:child_process';
import { sparePort } from './spare-port.js';

/** Resolves once this very server says that it listens, so that no test reaches another. */
export function startRedis(flags: string[]): Promise<ChildProcess> {
  const server = spawn('redis-server', ['--bind', '127.0.0.1', '--save', '', ...flags], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  return new Promise((resolve, reject) => {
    let log = '';
    server.stdout.on('data', (text) => {
      if ((log += text).includes('Ready to accept connections')) resolve(server);
    });
    server.on('error', (cause) => reject(new Error('redis-server must be on the PATH', { cause })));
    server.on('exit', () => reject(new Error(`Redis did not start:\n${log}`)));
  });
}

/** Runs `work` beside a Redis server of its own, which stores nothing. */
export async function withRedis<R>(work: (port: number) => R | Promise<R>): Promise<R> {
  const port = await sparePort();
  const server = await startRedis(['--port', String(port)]);
  try {
    return await work(port);
  } finally {
    server.kill();
  }
}
