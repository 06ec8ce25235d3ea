import { createPool } from '@foldwise/parallel';
import { testBuiltInCollectors } from '../test/built-in-collectors.js';
import job from '../test/cases-job.js';

const pool = createPool({ threads: 2 });
afterAll(pool.close);

testBuiltInCollectors((partitions, params) => pool.collect(job, partitions, { params }));
