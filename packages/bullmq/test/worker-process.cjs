// A worker of the test cluster. Its argument is the options for `startWorker`, as JSON.

const { fileURLToPath } = require('node:url');
require('tsx/cjs');
const { startWorker } = require('../src/index.ts');

const { jobs, ...options } = JSON.parse(process.argv[2]);
for (const [name, url] of Object.entries(jobs)) jobs[name] = require(fileURLToPath(url)).default;

process.on('disconnect', () => process.exit());
startWorker({ ...options, jobs }).then((worker) => {
  process.send('ready');
  // From here on, only the worker keeps the process alive.
  process.channel.unref();
  process.once('SIGTERM', () => worker.close());
});
