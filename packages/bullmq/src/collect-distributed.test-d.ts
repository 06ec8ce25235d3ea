import { expectTypeOf } from 'expect-type';
import type { Redis } from 'ioredis';
import { head } from '@foldwise/collectors';
import { defineJob } from '@foldwise/parallel';
import { collectDistributed, startWorker } from './index.js';

declare const url: string;
declare const connection: { host: string; port: number };
declare const client: Redis;
const target = { connection, queue: 'folds', name: 'sample' };

const sample = defineJob({
  url,
  read: (page: number) => [String(page)],
  collector: (params: { size: number }) => head<string>(params.size),
});

expectTypeOf(collectDistributed(sample, [1], { ...target, params: { size: 2 } })).toEqualTypeOf<
  Promise<string[]>
>();
// @ts-expect-error -- params are required
void collectDistributed(sample, [1], target);
// @ts-expect-error -- not the job's partitions
void collectDistributed(sample, ['1'], { ...target, params: { size: 2 } });

void startWorker({ connection: client, queue: 'folds', jobs: { sample } });
// @ts-expect-error -- a worker is given jobs, never paths
void startWorker({ connection, queue: 'folds', jobs: { sample: './sample.js' } });
