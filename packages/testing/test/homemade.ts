// Collectors as people write them, each with a switch at the place where they go wrong.

import { Collector } from '@foldwise/core';

export const isRed = (item) => item.colour === 'red';
const red = (age) => ({ colour: 'red', age });
export const PEOPLE = [{ colour: 'black', age: 19 }, red(25), red(23)];
export const append = (list, item) => (list.push(item), list);
export const concat = (left, right) => left.concat(right);
export const list = { supplier: () => [], accumulator: append, combiner: concat };
export const add = (a, b) => a + b;
export const sum = { supplier: () => 0, accumulator: add, combiner: add };
export const fail = () => {
  throw new RangeError('no');
};

export class Bag {
  #items = [];
  add(item) {
    this.#items.push(item);
    return this;
  }
  all() {
    return this.#items;
  }
}
export const bag = {
  supplier: () => new Bag(),
  accumulator: (state, item) => state.add(item),
  combiner: (left, right) => right.all().reduce(bag.accumulator, left),
  finisher: (state) => [...state.all()],
};

/** Every item that is not red, and the first `n` that are. */
export function limitedMatch(n, carries = () => true) {
  const accumulator = (state, item) => {
    if (!isRed(item) || state.matches++ < n) state.kept.push(item);
    return state;
  };
  return Collector.of({
    supplier: () => ({ kept: [], matches: 0 }),
    accumulator,
    combiner: (left, right) => right.kept.filter(carries).reduce(accumulator, left),
    finisher: (state) => [...state.kept],
  });
}

export class CountsInAField {
  matches = 0;
  characteristics = new Set();
  constructor(readonly n) {}
  supplier() {
    return [];
  }
  accumulator(kept, item) {
    return !isRed(item) || this.matches++ < this.n ? append(kept, item) : kept;
  }
  combiner(left, right) {
    return left.concat(right);
  }
  finisher(kept) {
    return [...kept];
  }
}

const oldest = (n, items) => items.toSorted((a, b) => b.age - a.age).slice(0, n);

export function oldestRedsAndRest(n, heapToWalk) {
  return Collector.of({
    supplier: () => ({ heap: [], rest: [] }),
    accumulator: ({ heap, rest }, item) =>
      isRed(item) ? { heap: oldest(n, [...heap, item]), rest } : { heap, rest: [...rest, item] },
    combiner: (left, right) => ({
      heap: oldest(n, [...left.heap, ...heapToWalk(left, right).heap]),
      rest: [...left.rest, ...right.rest],
    }),
    finisher: ({ heap, rest }) => [...heap, ...rest],
  });
}

export function top(n, characteristics) {
  return Collector.of({
    supplier: () => [],
    accumulator: (best, item) => oldest(n, [...best, item]),
    combiner: (left, right) => oldest(n, [...left, ...right]),
    characteristics,
  });
}

export function countAndFirst(n, { count = (left, right) => left + right, limit = n } = {}) {
  return Collector.of({
    supplier: () => ({ count: 0, sample: [] }),
    accumulator: ({ count, sample }, item) => ({
      count: count + 1,
      sample: [...sample, item].slice(0, n),
    }),
    combiner: (left, right) => ({
      count: count(left.count, right.count),
      sample: [...left.sample, ...right.sample].slice(0, limit),
    }),
  });
}

const rises = (a, b) => (a < b ? [a] : []);

export function beforeLarger({
  seam = rises,
  last = (left, right) => right.last ?? left.last,
} = {}) {
  return Collector.of({
    supplier: () => ({ found: [], first: undefined, last: undefined }),
    accumulator: (state, item) => ({
      found: [...state.found, ...rises(state.last, item)],
      first: state.first ?? item,
      last: item,
    }),
    combiner: (left, right) => ({
      found: [...left.found, ...seam(left.last, right.first), ...right.found],
      first: left.first ?? right.first,
      last: last(left, right),
    }),
    finisher: (state) => state.found,
  });
}

export function previousOutside({ resets }) {
  let previous;
  return Collector.of({
    ...list,
    supplier() {
      if (resets) previous = undefined;
      return [];
    },
    accumulator(found, item) {
      found.push(...rises(previous, item));
      previous = item;
      return found;
    },
  });
}

export function gaps(combiner) {
  const finisher = (seen) =>
    seen
      .toSorted((a, b) => a - b)
      .flatMap((id, i, ids) => (ids[i + 1] > id + 1 ? [[id + 1, ids[i + 1] - 1]] : []));
  return Collector.of({ ...list, combiner, finisher });
}

export function firstMatch(combiner) {
  return Collector.of({
    supplier: () => undefined,
    accumulator: (found, item) => found ?? (item > 2 ? item : undefined),
    combiner,
  });
}

export const finishing = (finisher, characteristics = []) =>
  Collector.of({ ...list, finisher, characteristics });
