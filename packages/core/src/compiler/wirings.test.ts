// Both paths give the same results, so no other test can tell that a combinator fell back on closures.

import { canGenerate, freshLibrary, MANY } from '../../test/code-generation.js';
import { range } from '../../test/sources.js';

const items = range(MANY);
const always = () => true;

/** Each puts `inner` below a combinator. */
const COMBINATORS = {
  mapping: (f, inner) => f.mapping((n) => n, inner),
  filtering: (f, inner) => f.filtering(always, inner),
  matching: (f, inner) => f.matching(always, inner),
  flatMapping: (f, inner) => f.flatMapping((n) => [n], inner),
  pairMapping: (f, inner) => f.pairMapping((n) => n, inner),
  collectingAndThen: (f, inner) => f.collectingAndThen(inner, String),
  unordered: (f, inner) => f.unordered(inner),
  teeing: (f, inner) => f.teeing({ inner, n: f.counting() }),
  partitioningBy: (f, inner) => f.partitioningBy(always, inner),
  routing: (f, inner) => f.routing({ all: f.when(always, inner) }),
  groupingBy: (f, inner) => f.groupingBy(always, inner),
  groupingBySorted: (f, inner) => f.groupingBySorted((n) => n % 2, inner),
  groupingByEach: (f, inner) => f.groupingByEach(() => ['a'], inner),
  groupingToObject: (f, inner) => f.groupingToObject(() => 'a', inner),
  groupingToRows: (f, inner) => f.groupingToRows({ a: always, b: always }, { inner }),
  binning: (f, inner) => f.binning(() => 0, { width: 1 }, inner),
  'gathering, downstream': (f, inner) => f.gathering(f.windowSliding(1), inner),
  'gathering, in a window': (f, inner) => f.gathering(f.windowFixed(MANY, inner)),
  'gathering, running': (f, inner) => f.gathering(f.running(inner), f.last()),
  'a spread': (f, inner) => f.Collector.of({ ...f.mapping((n) => n, inner) }),
};

test.each(Object.entries(COMBINATORS))(
  '%s calls its downstream from generated code',
  async (_, wrap) => {
    const library = await freshLibrary();
    let caller;
    const lastCaller = {
      supplier: () => 0,
      accumulator(count) {
        if (count === MANY / 4) caller = new Error().stack.split('\n')[2];
        return count + 1;
      },
    };
    library.collect(items, wrap(library, lastCaller));
    expect(caller.includes('eval at')).toBe(canGenerate);
  },
);

test('a fault in a wiring surfaces, and leaves code generation on', async () => {
  const { attempts, collect, counting } = await freshLibrary();
  const { builtIn } = await import('@foldwise/core/internal');
  const faulty = builtIn({
    shape: { factory: 'faulty' },
    supplier: () => 0,
    accumulator: (count) => count + 1,
    wiring: { add: (code) => code.noSuchMethod() },
  });
  expect(() => collect(items, faulty)).toThrow('noSuchMethod');
  expect(collect(items, counting())).toBe(MANY);
  expect(attempts).toHaveLength(1);
});
