import { Collector } from '@foldwise/core';
import { expectTypeOf } from 'expect-type';
import fc from 'fast-check';
import { assertCollector, checkCollector, type Law } from './index.js';

const length = Collector.of({
  supplier: () => 0,
  accumulator: (total, word: string) => total + word.length,
});

const result = checkCollector(length, {
  items: ['a', 'bb'],
  oracle: (words) => words.join('').length,
  equals: (actual, expected) => actual.toFixed() === expected.toFixed(),
});
if (!result.ok) {
  expectTypeOf(result.items).toEqualTypeOf<string[]>();
  expectTypeOf(result.law).toEqualTypeOf<Law>();
}

assertCollector(length, { items: fc.string() });
assertCollector(length, { items: ['a', 'b'] as const });

// @ts-expect-error -- the collector does not take numbers
assertCollector(length, { items: [1] });
// @ts-expect-error -- the oracle must give the collector's result
assertCollector(length, { items: ['a'], oracle: (words) => words });
