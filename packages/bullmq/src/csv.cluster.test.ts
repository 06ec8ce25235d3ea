import { collectDistributed } from '@foldwise/bullmq';
import { testCsvJob } from '../../parallel/test/csv-contract.js';
import job from '../../parallel/test/csv-job.js';
import { type Cluster, startCluster } from '../test/cluster.js';

let cluster: Cluster;
beforeAll(async () => {
  cluster = await startCluster();
  await cluster.addWorker({ concurrency: 2 }, { csv: job.url });
});
afterAll(() => cluster.stop());

testCsvJob((ranges, options) =>
  collectDistributed(job, ranges, { ...cluster.target, name: 'csv', ...options }),
);
