import * as f from 'foldwise';
import { inParts, range } from '../test/runs.js';

const HALF = 500_000;
const items = range(2 * HALF);
const halves = [items.slice(0, HALF), items.slice(HALF)];
const isEven = (n) => n % 2 === 0;
const size = (result) => result.length ?? result.size;

test.each([
  ['toArray', f.toArray(), size, 2 * HALF],
  ['head', f.head(2 * HALF - 1), size, 2 * HALF - 1],
  ['tail', f.tail(2 * HALF - 1), size, 2 * HALF - 1],
  ['greatest', f.greatest(HALF + 1), size, HALF + 1],
  ['maxAll', f.maxAll((n) => n * 0), size, 2 * HALF],
  ['limitedMatch', f.limitedMatch(isEven, HALF - 1, { keep: 'last' }), size, 2 * HALF - 1],
  ['extractFirst', f.extractFirst(isEven), ({ rest }) => rest.length, 2 * HALF - 1],
  ['groupRuns', f.groupRuns(() => true), ([run]) => run.length, 2 * HALF],
  ['countingBy', f.countingBy(), size, 2 * HALF],
  ['median', f.median(), (median) => median, HALF - 0.5],
])('%s merges two parts of half a million items', (_, collector, measure, expected) => {
  expect(measure(inParts(halves, collector))).toBe(expected);
});
