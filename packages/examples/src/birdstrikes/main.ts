// `npm run example:birdstrikes [-- file.csv]`: streams a CSV file into a sorted map of the lowest
// values for each key. Memory follows the number of keys, whatever the size of the file.

import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { collectAsync } from 'foldwise';
import { printable } from '../printable.js';
import { table } from '../table.js';
import { slowestByState } from './slowest.js';
import { readStrikes } from './strikes.js';

function readArguments(): { ownCopy: string | undefined; encoding: string | undefined } {
  try {
    const options = { encoding: { type: 'string' } } as const;
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    if (positionals.length > 1) throw new Error('Give one file.');
    return { ownCopy: positionals[0], encoding: values.encoding };
  } catch {
    console.error('Usage: npm run example:birdstrikes [-- file.csv [--encoding windows-1252]]');
    process.exit(2);
  }
}

const { ownCopy, encoding } = readArguments();

// npm runs a script in the project's root, and notes in INIT_CWD where the user was.
const path = ownCopy
  ? resolve(process.env.INIT_CWD ?? '', ownCopy)
  : resolve(createRequire(import.meta.url).resolve('vega-datasets'), '../../data/birdstrikes.csv');

try {
  const states = await collectAsync(readStrikes(path, encoding), slowestByState);
  console.log(
    table(
      'Bird strikes at the lowest speeds, by the state where the flight began',
      ['State', 'Reports', 'With no speed', 'Lowest speeds, in knots'],
      Array.from(states, ([state, { reports, missing, lowest }]) => [
        state ?? '(not given)',
        reports,
        missing,
        lowest.join(', '),
      ]),
    ),
  );
  console.log(
    '\nThe sample is from the FAA Wildlife Strike Database (public domain), via vega-datasets.',
  );
} catch (error) {
  const { code, message } = error as NodeJS.ErrnoException;
  const reason = code === 'ENOENT' ? 'there is no such file.' : message;
  console.error(printable(`Cannot read ${path}: ${reason}`));
  process.exitCode = 1;
}
