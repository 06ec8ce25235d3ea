// Small collectors for the tests of core, which must not depend on the catalogue.

import { Collector } from '@foldwise/core';

export const count = Collector.of({
  supplier: () => 0,
  accumulator: (state) => state + 1,
  combiner: (left, right) => left + right,
});

export const list = Collector.of({
  supplier: () => [],
  accumulator(state, item) {
    state.push(item);
    return state;
  },
  combiner(left, right) {
    for (const item of right) left.push(item);
    return left;
  },
  finisher: (state) => [...state],
});

/** The first `n` items. It relies on the runner to stop, so that an item too many shows. */
export function take(n) {
  return Collector.of({
    ...list,
    combiner: (left, right) => [...left, ...right].slice(0, n),
    isDone: (state) => state.length >= n,
  });
}

/** A list that throws `error` when it is given `bad`. */
export function failingAt(bad, error) {
  return Collector.of({
    ...list,
    accumulator(state, item) {
      if (item === bad) throw error;
      return list.accumulator(state, item);
    },
  });
}

export function throwing(error) {
  return () => {
    throw error;
  };
}

export function flagsOf(collector) {
  return [...collector.characteristics].sort();
}
