// What each thread runs. It is an ES module in both builds, so that `import()` stays one.

import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { describeError } from '../errors.js';
import { type DefinedJob, isJob, PERFORM } from '../job.js';
import type { Task } from '../task.js';
import { partitionsFrom } from './fold.js';
import { pass } from './gate.js';
import type { Reply, Request } from './threads.js';

type Exports = Record<string, unknown>;

const TYPESCRIPT_ADVICE =
  'A thread loads TypeScript only as Node itself would. Compile the module and run the ' +
  'JavaScript, or run under tsx: `tsx main.ts`, or NODE_OPTIONS="--import tsx" for a test runner.';

const jobs = new Map<string, DefinedJob>();

export default async function run(request: Request): Promise<Reply> {
  try {
    const job = jobs.get(request.url) ?? jobIn(await load(request), request);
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

async function load({ runner, url }: Request): Promise<Exports> {
  const isTypeScript = /\.[cm]?tsx?$/.test(new URL(url).pathname);
  try {
    return await (import(url) as Promise<Exports>).catch((error: unknown) => {
      // On Node 20, only the CommonJS hook of a loader such as tsx reaches a thread.
      const require = createRequire(url);
      if (!isTypeScript || !('.ts' in require.extensions)) throw error;
      return { default: require(fileURLToPath(url)) as unknown };
    });
  } catch (cause) {
    const advice = isTypeScript ? `\n${TYPESCRIPT_ADVICE}` : '';
    const { message } = describeError(cause);
    throw new Error(`${runner}: the job module ${url} did not load: ${message}${advice}`, {
      cause,
    });
  }
}

function jobIn(namespace: Exports, { runner, url }: Request): DefinedJob {
  // The default export of a CommonJS module is its `exports`: the job, or what holds it.
  const exports: Exports = { ...namespace, ...(namespace.default as Exports | undefined) };
  const job = exports.default;
  if (!isJob(job)) {
    throw new TypeError(
      `${runner}: the default export of ${url} is not a job. ` +
        'Write `export default defineJob(...)`, or `module.exports = defineJob(...)`.',
    );
  }
  // A run of the other job would get this one's answer.
  for (const [name, other] of Object.entries(exports)) {
    if (isJob(other) && other !== job && other.url === job.url) {
      throw new TypeError(`${runner}: ${url} has a second job, ${name}. Give each its own module.`);
    }
  }
  return job;
}
