import { mkdirSync } from 'node:fs';
import { basename } from 'node:path';
import { scratchFolder } from '../test/scratch.js';
import { changedSource, hashSources } from './sources.js';

const scratch = scratchFolder();

it('follows every kind of relative import, through cycles and past missing files', () => {
  mkdirSync(scratch.path('folder'));
  scratch.write(`import '../job.js'`, 'folder/index.js');
  scratch.write(`export * from"./deep.mjs"`, 'typed.ts');
  for (const name of ['deep.mjs', 'rates.json', 'unused.js']) scratch.write('0', name);
  const job = scratch.write(
    `import { a } from './typed.js'; import './folder'; import 'unused.js'; import './gone.js';
    const rates = require('./rates');`,
    'job.js',
  );
  jest.requireActual(scratch.path('rates.json'));
  const names = [...hashSources(job).keys()].map((path) => basename(path));
  expect(names.sort()).toEqual(['deep.mjs', 'index.js', 'job.js', 'rates.json', 'typed.ts']);
});

it.each([
  `// The lines come from './data.js'`,
  `/* import './data.js'\n */`,
  `const url = // a comment\n 1; const help = "read from './data.js'";`,
  `const help = 'it\\'s read from "./data.js"';`,
  "const help = `\nimport './data.js'\n`;",
  "const [quotes, slashes] = [(/[`']/), /\\/*/];",
  `import type { Row } from './data.js';`,
  `const read = () => require('./data.js');`,
])('passes over what loads nothing, and finds the import after it: %j', (text) => {
  for (const name of ['data.js', 'code.js']) scratch.write('', name);
  const entry = scratch.write(`${text}\nimport './code.js'; /* \`' */`);
  expect([...hashSources(entry).keys()]).toEqual([entry, scratch.path('code.js')]);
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
