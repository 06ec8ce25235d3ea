import { collect } from '@foldwise/core';
import { CASES } from '../test/cases.js';
import { expectSame } from '../test/expect-same.js';

// The law checker calls a collector's members. Here a runner does, so that the generated code runs
// in one Jest project, and the closures in the other.
test.each(CASES)('$title agrees with its oracle under collect', (lawCase) => {
  const { collector, items, oracle, equals } = lawCase;
  const many = Array.from({ length: 400 }, (_, i) => items[((i * i) % 401) % items.length]);
  for (const input of [[], items.slice(0, 1), items, items.toReversed(), many]) {
    for (const source of [input, input.values()]) {
      const [actual, expected] = [collect(source, collector()), oracle(input)];
      if (equals) expect(equals(actual, expected)).toBe(true);
      else expectSame(actual, expected);
    }
  }
});
