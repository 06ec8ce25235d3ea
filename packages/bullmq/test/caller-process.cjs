// A caller for a test to kill. Its arguments are the partitions and the options, as JSON.

require('tsx/cjs');
const { collectDistributed } = require('../src/index.ts');
const scripted = require('../../parallel/test/scripted-job.ts').default;

const [partitions, options] = process.argv.slice(2).map((text) => JSON.parse(text));

process.on('disconnect', () => process.exit());
collectDistributed(scripted, partitions, { ...options, name: 'scripted' });
