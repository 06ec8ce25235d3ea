import * as collectors from '@foldwise/collectors';
import { collect, summing } from 'foldwise';
import { merging, resume, saving } from 'foldwise/saved';
import { orElse } from '../../examples/src/combinator/or-else.js';
import { evaluate, FIXTURE_ID } from '../test/fixture.js';
import { FIXTURES } from '../test/fixtures.js';
import { expectIdentical } from '../test/source-of.js';
import { shapeOf } from '../../core/test/shape-of.js';

test.each(FIXTURES)('$name keeps its shape, opens, resumes and merges', (fixture) => {
  const { text } = fixture;
  const [collector, result, later, laterResult] = evaluate(
    `[${fixture.collector}, ${fixture.result}, ${fixture.later}, ${fixture.laterResult}]`,
  );
  expect(shapeOf(collector)).toEqual(JSON.parse(text).shape);

  const run = resume(FIXTURE_ID, collector, text);
  expectIdentical(run.result(), result);
  run.addAll(later);
  expectIdentical(run.result(), laterResult);

  if (collector.characteristics.has('SEQUENTIAL')) return;
  const texts = [text, collect(later, saving(FIXTURE_ID, collector))];
  expectIdentical(collect(texts, merging(FIXTURE_ID, collector)), laterResult);
});

test('every export has a fixture that uses it: see test/add-fixture.ts', () => {
  const hasFixture = (factory) =>
    FIXTURES.some(
      ({ name, collector }) => name.split('.')[0] === factory && collector.includes(factory),
    );
  expect([...Object.keys(collectors), 'merging'].filter((factory) => !hasFixture(factory))).toEqual(
    [],
  );
});

test("today's example orElse opens the text of its first version", () => {
  const { text, result } = FIXTURES.find(({ name }) => name === 'orElse');
  expect(resume(FIXTURE_ID, orElse(summing(), 'none'), text).result()).toBe(evaluate(result));
});
