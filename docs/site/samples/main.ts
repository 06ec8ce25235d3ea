// Checks every sample, or those whose path holds one of the arguments.

import { checkSamples } from './check.js';
import { findSamples } from './find.js';

const filters = process.argv.slice(2);
const samples = findSamples().filter(
  ({ origin }) => filters.length === 0 || filters.some((filter) => origin.includes(filter)),
);
if (samples.length === 0) throw new Error(`No sample's path holds ${filters.join(' or ')}.`);

const faults = await checkSamples(samples);
for (const { origin, message } of faults) {
  console.error(`${origin}\n${message.replace(/^/gm, '  ')}\n`);
}
console.log(`Samples type-checked and run: ${samples.length}. Faults: ${faults.length}.`);
if (faults.length > 0) process.exitCode = 1;
