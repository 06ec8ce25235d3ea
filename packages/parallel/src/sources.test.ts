import { mkdirSync } from 'node:fs';
import { basename } from 'node:path';
import { scratchFolder } from '../test/scratch.js';
import { changedSource, hashSources } from './sources.js';

const scratch = scratchFolder();

it('follows every kind of relative import, through cycles and past missing files', () => {
  mkdirSync(scratch.path('folder'));
  scratch.write(`import '../job.js'`, 'folder/index.js');
  scratch.write(`export * from"./deep.mjs"`, 'typed.ts');
  for (const name of ['deep.mjs', 'rates.json', 'unused.js']) scratch.write('', name);
  const job = scratch.write(
    `import { a } from './typed.js'; import './folder'; import 'unused.js'; import './gone.js';
    const rates = require('./rates');`,
    'job.js',
  );
  const names = [...hashSources(job).keys()].map((path) => basename(path));
  expect(names.sort()).toEqual(['deep.mjs', 'index.js', 'job.js', 'rates.json', 'typed.ts']);
});

it('finds a file whose text has changed, but not one that was only written again', () => {
  const entry = scratch.write(`import './rate.js'`);
  const rate = scratch.write('1', 'rate.js');
  const before = hashSources(entry);
  scratch.write('1', 'rate.js');
  expect(changedSource(before, hashSources(entry))).toBeUndefined();
  scratch.write('2', 'rate.js');
  expect(changedSource(before, hashSources(entry))).toBe(rate);
});
