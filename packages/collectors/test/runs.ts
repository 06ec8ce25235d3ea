import { collect } from 'foldwise';
import { range } from '../../core/test/sources.js';

export { range };

/** The result of collecting each part by itself, and merging the states from the left. */
export function inParts(parts, collector) {
  const states = parts.map((part) => {
    let state = collector.supplier();
    for (const item of part) {
      if (!collector.isDone?.(state)) state = collector.accumulator(state, item);
    }
    return state;
  });
  return collector.finisher(states.reduce((left, right) => collector.combiner(left, right)));
}

/** Expects one result from the whole input, and from every cut of it in two. */
export function expectEverywhere(items, collector, expected) {
  expect(collect(items, collector)).toEqual(expected);
  for (let cut = 0; cut <= items.length; cut++) {
    expect(inParts([items.slice(0, cut), items.slice(cut)], collector)).toEqual(expected);
  }
}

/** 0, 1, 2 and so on, as a source that counts its reads and closings. */
export function endless() {
  const counts = { reads: 0, closings: 0 };
  function* numbers() {
    try {
      for (;;) {
        if (counts.reads > 10_000) throw new Error('The run did not stop.');
        yield counts.reads++;
      }
    } finally {
      counts.closings++;
    }
  }
  return { source: numbers(), counts };
}

/** The numbers below `length`, in an order that looks random and is always the same. */
export function shuffled(length) {
  const items = range(length);
  for (let i = length - 1, seed = 1; i > 0; i--) {
    seed = (seed * 48271) % 2147483647;
    const j = seed % (i + 1);
    [items[i], items[j]] = [items[j], items[i]];
  }
  return items;
}

/** How many of `items`, which are objects, a state holds on to. */
export function countHeld(state, items) {
  const reached = new Set([state]);
  for (const value of reached) {
    if (typeof value !== 'object' || value === null) continue;
    for (const member of Object.values(value)) reached.add(member);
  }
  return items.filter((item) => reached.has(item)).length;
}

export function stateOf(items, collector) {
  return items.reduce((state, item) => collector.accumulator(state, item), collector.supplier());
}
