import * as exported from '@foldwise/collectors';
import { collect, Collector, groupingBy } from 'foldwise';
import { merging, resume, saving } from 'foldwise/saved';
import { CASES } from '../../collectors/test/cases.js';
import { orElse } from '../../examples/src/combinator/or-else.js';
import { expectIdentical } from '../test/source-of.js';

test.each(CASES)('$title, saved at any point, resumes and merges to one run', (lawCase) => {
  const { items, equals } = lawCase;
  const collector = lawCase.collector();
  const input = [...items, ...items.slice(0, 2)];
  const expected = collect(input, collector);
  const expectOneRun = (actual) =>
    equals ? expect(equals(actual, expected)).toBe(true) : expectIdentical(actual, expected);

  const live = resume('case', collector);
  for (let cut = 0; cut <= input.length; cut++) {
    const [text, rest] = [live.save(), input.slice(cut)];
    const resumed = resume('case', collector, text);
    resumed.addAll(rest);
    expectOneRun(resumed.result());
    if (!collector.characteristics.has('SEQUENTIAL')) {
      const texts = [text, collect(rest, saving('case', collector))];
      expectOneRun(collect(texts, merging('case', collector)));
    }
    live.addAll(rest.slice(0, 1));
  }
  expectOneRun(live.result());
});

test.each(CASES)('$title has one stored form, wherever its state lies', (lawCase) => {
  const collector = lawCase.collector();
  const savedBy = (each) => JSON.parse(collect(lawCase.items, saving('case', each)));
  const alone = savedBy(collector);
  expect(savedBy(Collector.of({ ...collector }))).toEqual(alone);
  expect(savedBy(groupingBy(() => 'key', collector)).state).toEqual([['key', alone.state]]);
  expect(savedBy(orElse(collector, 0)).state.at(-1)).toEqual(alone.state);
});

test('every export has such a case', () => {
  const covered = new Set(CASES.map(({ factory }) => factory));
  expect(Object.keys(exported).filter((name) => !covered.has(name))).toEqual([]);
});
