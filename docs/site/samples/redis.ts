import { spawn } from 'node:child_process';
import { sparePort } from '../../../packages/bullmq/test/spare-port.js';

/** Runs `work` beside a Redis server of its own, which stores nothing. */
export async function withRedis<R>(work: (port: number) => Promise<R>): Promise<R> {
  const port = await sparePort();
  const server = spawn('redis-server', ['--bind', '127.0.0.1', '--port', `${port}`, '--save', '']);
  try {
    await new Promise<void>((ready, fail) => {
      server.stdout.on('data', (text) => /Ready to accept/.test(String(text)) && ready());
      server.on('exit', () => fail(new Error('redis-server did not start')));
      server.on('error', () => fail(new Error('the cluster samples need redis-server on PATH')));
    });
    return await work(port);
  } finally {
    server.kill();
  }
}
