// For the cluster runner alone. The installed package does not export this entry point.

export { type AnyJob, checkJob } from './job.js';
export { type Plan, planRun } from './plan.js';
export { pack, unpack } from './pack.js';
export { describeError, type ErrorReport, inPartition, reviveError } from './errors.js';
export { copyEnvironment } from './threads/environment.js';
export { threadCount, Threads } from './threads/threads.js';
