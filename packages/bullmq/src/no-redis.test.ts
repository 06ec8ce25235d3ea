// What needs no server. Every connection here is to a port that the test itself has opened.

import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { collectDistributed, startWorker } from '@foldwise/bullmq';
import { projectWith } from '../../parallel/test/project.js';
import job from '../../parallel/test/scripted-job.js';
import { sparePort } from '../test/spare-port.js';

let connection;
beforeAll(async () => (connection = { host: '127.0.0.1', port: await sparePort() }));

const run = (options?: object) =>
  collectDistributed(job, [{}], { connection, queue: 'q', name: 'job', ...options });
const start = (options?: object) =>
  startWorker({ connection, queue: 'q', jobs: { job }, ...options });

describe('arguments', () => {
  it.each([
    [{ queue: 'a:b' }, 'queue must be a name with no colon, but got "a:b"'],
    [{ queue: undefined }, 'queue must be a name with no colon'],
    [{ redisTimeout: 0 }, 'redisTimeout must be a whole number of milliseconds, from 1, but got 0'],
    [{ redisTimeout: Infinity }, 'redisTimeout must be a whole number'],
    [{ redisTimeout: '5s' }, 'redisTimeout must be a whole number'],
    [{ threads: 2 }, 'but got "threads"'],
  ])('both sides refuse %p', async (options, message) => {
    await expect(run(options)).rejects.toThrow(message);
    await expect(start(options)).rejects.toThrow(message);
  });

  it.each([
    [{ name: undefined }, "name must be the job's name among the workers' jobs"],
    [{ prefix: 1 }, 'prefix must be a string'],
  ])('collectDistributed refuses %p', (options, message) =>
    expect(run(options)).rejects.toThrow(message),
  );

  it.each([
    [{ jobs: {} }, 'jobs must be an object with a job under each name'],
    [{ jobs: { a: './job.js' } }, 'jobs.a must be the result of defineJob, but got "./job.js"'],
    [{ workerOptions: 4 }, 'workerOptions must be an object'],
    [{ workerOptions: { concurrency: 0 } }, 'workerOptions.concurrency must be an integer from 1'],
  ])('startWorker refuses %p', (options, message) =>
    expect(start(options)).rejects.toThrow(message),
  );
});

describe('when Redis cannot be reached', () => {
  it('both sides fail at once', async () => {
    const reason = `cannot reach Redis: connect ECONNREFUSED 127.0.0.1:${connection.port}`;
    await expect(run()).rejects.toThrow(`collectDistributed: ${reason}`);
    await expect(start()).rejects.toThrow(`startWorker: ${reason}`);
  });

  it('an abort ends the wait for a server that says nothing', async () => {
    const controller = new AbortController();
    const server = createServer((socket) => {
      socket.resume();
      controller.abort('enough');
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const silent = { host: '127.0.0.1', port: (server.address() as AddressInfo).port };
    await expect(run({ connection: silent, signal: controller.signal })).rejects.toBe('enough');
    await once(server.close(), 'close');
  });
});

describe('the built package', () => {
  const projects = { bullmq: projectWith(['ioredis']), ioredis: projectWith(['bullmq']) };
  const whole = projectWith(['bullmq', 'ioredis', 'piscina']);

  const messageIn = (project, option = JSON.stringify(connection)) =>
    project.node(
      project.write(`const { Collector } = require('foldwise');
        const collector = () => Collector.of({ supplier: () => 0, accumulator: () => 0, combiner: () => 0 });
        const job = require('foldwise/parallel').defineJob({ url: __filename, read: () => [], collector });
        require('foldwise/bullmq')
          .collectDistributed(job, [1], { connection: ${option}, queue: 'q', name: 'job' })
          .catch((error) => console.log(error.message));`),
    );

  it.each(['bullmq', 'ioredis'])('says what to install without %s', async (peer) => {
    expect(await messageIn(projects[peer])).toMatch('Run: npm install bullmq ioredis piscina');
  });

  // Without BullMQ, a check that let one of these through could not reach the default port.
  it.each(['undefined', '"redis://127.0.0.1:1"', 'new URL("redis://127.0.0.1:1")'])(
    'refuses the connection %s, which BullMQ would take for its default',
    async (option) => {
      expect(await messageIn(projects.bullmq, option)).toMatch('Give { host, port }, { url } or');
    },
  );

  it('lets the process end after failing to reach Redis', async () => {
    expect(await messageIn(whole)).toMatch('cannot reach Redis');
  });
});
