// What each thread runs.

import { type DefinedJob, PERFORM } from '../defined-job.js';
import { describeError } from '../errors.js';
import type { Task } from '../task.js';
import { partitionsFrom } from './fold.js';
import { pass } from './gate.js';
import { loadJob } from './load-job.mjs';
import type { Reply, Request } from './threads.js';

const jobs = new Map<string, DefinedJob>();

export default async function run(request: Request): Promise<Reply> {
  try {
    const job = jobs.get(request.url) ?? (await loadJob(request.runner, request.url));
    jobs.set(request.url, job);
    if (!pass(request.gate)) throw new Error('The task was cancelled');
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
