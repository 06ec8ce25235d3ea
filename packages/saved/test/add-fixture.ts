// Adds a fixture, and never replaces one. Its name is an export's, and then any variant:
//
//   npx tsx packages/saved/test/add-fixture.ts head.of-two 'head(2)' '[1]' '[2, 3]'
//
// The results come from one pass that saves nothing. Check them before you commit the file.

import { writeFileSync } from 'node:fs';
import { collect } from 'foldwise';
import { saving } from 'foldwise/saved';
import { evaluate, FIXTURE_ID } from './fixture.js';
import { sourceOf } from './source-of.js';

const [name, collector, items, later] = process.argv.slice(2);
if (!later) throw new Error('Give a name, a collector, the items to save and the items to follow.');

const resultOf = (source) => sourceOf(collect(evaluate(source), evaluate(collector)));
const fixture = {
  collector,
  items,
  text: collect(evaluate(items), saving(FIXTURE_ID, evaluate(collector))),
  result: resultOf(items),
  later,
  laterResult: resultOf(`[...${items}, ...${later}]`),
};
const file = new URL(`fixtures/${name}.json`, import.meta.url);
writeFileSync(file, `${JSON.stringify(fixture, null, 2)}\n`, { flag: 'wx' });
