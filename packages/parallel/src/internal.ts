// For the cluster runner alone. The installed package does not export this entry point.

export { type AnyJob, checkJob } from './job.js';
export { type OptionsArgument, type Plan, planRun } from './plan.js';
export { importPeer } from './peer.js';
export { pack, unpack } from './pack.js';
export { describeError, type ErrorReport, inPartition, reviveError } from './errors.js';
export type { Task } from './task.js';
export { Threads } from './threads/threads.js';
