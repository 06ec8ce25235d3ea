export { collectDistributed } from './collect-distributed.js';
export { type ClusterWorker, startWorker } from './start-worker.js';
