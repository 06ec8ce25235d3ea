import { collectDistributed } from '@foldwise/bullmq';
import { testBuiltInCollectors } from '../../parallel/test/built-in-collectors.js';
import job from '../../parallel/test/cases-job.js';
import { type Cluster, startCluster } from '../test/cluster.js';

let cluster: Cluster;

beforeAll(async () => {
  cluster = await startCluster();
  await Promise.all([1, 2].map(() => cluster.addWorker({}, { cases: job.url })));
});
afterEach(async () => expect(await cluster.leftovers()).toEqual([]));
afterAll(() => cluster.stop());

testBuiltInCollectors((partitions, params) =>
  collectDistributed(job, partitions, { ...cluster.target, name: 'cases', params }),
);
