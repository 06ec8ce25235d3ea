import { readFileSync } from 'node:fs';
import { withTemporaryFile } from '../temporary-file.js';
import { type Fact, generateFacts, writeCsv } from './facts.js';

const facts = [...generateFacts(5000, 7)];

test("the columns have the db-benchmark's numbers of values", () => {
  const distinct = (column: string) =>
    new Set(facts.map((fact) => fact[column as keyof Fact])).size;
  expect(Object.keys(facts[0]).map(distinct)).toEqual([100, 100, 7, 100, 100, 7, 5, 15, 5000]);
});

test('the file holds the same facts, over several writes', async () => {
  const text = await withTemporaryFile('facts.csv', (path) => {
    writeCsv(path, generateFacts(5000, 7));
    return readFileSync(path, 'utf8');
  });
  expect(text).toBe([Object.keys(facts[0]), ...facts.map(Object.values), ''].join('\n'));
});
