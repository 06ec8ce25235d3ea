// The law checker's types must still be real where fast-check is not installed.

import { Collector } from 'foldwise';
import { assertCollector } from 'foldwise/testing';

const length = Collector.of({
  supplier: () => 0,
  accumulator: (n, word: string) => n + word.length,
});
assertCollector(length, { items: ['a'], oracle: (words) => words.join('').length });

// @ts-expect-error -- the collector does not take numbers
assertCollector(length, { items: [1] });
