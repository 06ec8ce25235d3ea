// What each thread runs.

import { type DefinedJob, PERFORM } from '../job.js';
import { describeError } from '../errors.js';
import type { Task } from '../task.js';
import { notingEnvironment, resetEnvironment } from './environment.js';
import { partitionsFrom } from './fold.js';
import { tryStart } from './start-flag.js';
import { loadJob } from './load-job.mjs';
import type { Reply, Request } from './threads.js';

const jobs = new Map<string, DefinedJob>();
/** The configuration of the latest run, which is unique to it. */
let latestConfig: Uint8Array = new Uint8Array();

export default async function run(request: Request): Promise<Reply> {
  const { runner, url, config } = request;
  try {
    if (Buffer.compare(config, latestConfig) !== 0) resetEnvironment(request.environment);
    latestConfig = config;
    const job = jobs.get(url) ?? (await notingEnvironment(() => loadJob(runner, url)));
    jobs.set(url, job);
    if (!tryStart(request.startFlag)) throw new Error('The task was cancelled');
    return { state: await job[PERFORM](taskOf(request)) };
  } catch (error) {
    return { error: describeError(error) };
  } finally {
    await flushOutput();
  }
}

function taskOf(request: Request): Task {
  if ('states' in request) return request;
  const partitions = 'port' in request ? partitionsFrom(request.port) : [request.partition];
  return { ...request, partitions };
}

/** The thread may be ended as soon as it replies, and what the job has printed would be lost. */
async function flushOutput(): Promise<void> {
  for (const stream of [process.stdout, process.stderr]) {
    if (stream.writableLength > 0) await new Promise((resolve) => stream.write('', resolve));
  }
}
