import { runInNewContext } from 'node:vm';
import { Collector } from '@foldwise/core';
import fc from 'fast-check';
import { add, append, list, sum } from '../test/homemade.js';
import { checkCollector } from './index.js';

const finishing = (finisher) => ({ ...list, finisher });

class Money {
  #cents;
  constructor(cents) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
  get negated() {
    return new Money(-this.#cents);
  }
  plus(other) {
    return new Money(this.#cents + other.#cents);
  }
}

class Scaled {
  characteristics = new Set(['UNORDERED', 'CONCURRENT']);
  calls = 0;
  #factor = 3;
  supplier() {
    return 0;
  }
  accumulator(total, item) {
    this.calls++;
    return total + item * this.#factor;
  }
  combiner(left, right) {
    return left + right;
  }
  finisher(total) {
    return total / this.#factor;
  }
}

class Tally extends Map {
  bump(key, by = 1) {
    return this.set(key, (this.get(key) ?? 0) + by);
  }
}

const tally = {
  supplier: () => new Tally(),
  accumulator: (state, item) => state.bump(item),
  combiner: (left, right) => [...right].reduce((state, [key, n]) => state.bump(key, n), left),
};

const NOTHING = Object.freeze([]);
const [alice, bob] = [{ name: 'a' }, { name: 'b' }];
const salaries = new WeakMap([alice, bob].map((person, i) => [person, i + 1]));
const ring = { name: 'ring' };
ring.next = { name: 'other', next: ring };

const LAWFUL = {
  'a combiner that drains its right side': [
    { ...list, combiner: (left, right) => right.splice(0).reduce(append, left) },
  ],
  'a combiner that returns its right side': [
    { ...list, combiner: (left, right) => (right.unshift(...left.splice(0)), right) },
  ],
  'a primitive state': [{ ...sum, characteristics: ['UNORDERED'] }, { portable: true }],
  'a state that starts as undefined': [
    {
      supplier: () => undefined,
      accumulator: (first, item) => first ?? item,
      combiner: (left, right) => left ?? right,
      isDone: (first) => first !== undefined,
    },
    { portable: true },
  ],
  'no combiner': [
    { supplier: () => 0, accumulator: (n, item) => n / 2 + item },
    { portable: true },
  ],
  'SEQUENTIAL, whose combiner must not be called': [
    { ...list, combiner: () => undefined, characteristics: ['SEQUENTIAL'] },
  ],
  'CONCURRENT without UNORDERED, which promises no order': [
    { ...list, characteristics: ['CONCURRENT'] },
  ],
  'one shared empty state that is never changed': [
    { ...list, supplier: () => NOTHING, accumulator: (state, item) => [...state, item] },
  ],
  'a finisher that swaps part of the state for an equal copy': [
    {
      supplier: () => ({ items: [] }),
      accumulator: (state, item) => (state.items.push(item), state),
      combiner: (left, right) => ({ items: left.items.concat(right.items) }),
      finisher: (state) => [state.items, (state.items = [...state.items])][0],
    },
  ],
  'states that differ by split, with one result': [
    { ...finishing((state) => state.flat(Infinity)), combiner: (left, right) => [left, right] },
  ],
  'fields that come in another order after a merge': [
    {
      supplier: () => ({ n: 0, total: 0 }),
      accumulator: ({ n, total }, item) => ({ n: n + 1, total: total + item }),
      combiner: (left, right) => ({ total: left.total + right.total, n: left.n + right.n }),
    },
  ],
  'items, states and results with private fields': [
    {
      supplier: () => new Money(0),
      accumulator: (total, item) => total.plus(item),
      combiner: (left, right) => left.plus(right),
    },
    {
      items: [new Money(5), new Money(-2)],
      oracle: (items) => new Money(items.map((item) => item.cents).reduce(add, 0)),
    },
  ],
  'items that are looked up by identity': [
    { ...sum, accumulator: (total, person) => total + salaries.get(person).valueOf() },
    { items: [alice, bob] },
  ],
  'a subclass of Map, against an oracle that gives a plain one': [
    tally,
    { oracle: (items) => new Map(items.reduce(tally.accumulator, new Tally())) },
  ],
  'a state that travels by its codec': [
    { ...tally, codec: { encode: (state) => [...state], decode: (data) => new Tally(data) } },
    { portable: true },
  ],
  'results that hold functions, promises and iterators': [
    finishing((state) => ({ at: (i) => state[i], all: state.values(), later: Promise.resolve() })),
  ],
  'results that are endless': [
    finishing((state) => {
      const from = (n) => ({
        n,
        get next() {
          return from(n + 1);
        },
      });
      return from(state.length);
    }),
  ],
  'results with a getter that throws': [
    finishing(() => ({
      get mean() {
        throw new Error('no mean');
      },
    })),
  ],
  'cyclic results': [
    finishing((state) => {
      const result = { items: [...state] };
      return Object.assign(result, { self: new Set([result]) });
    }),
  ],
  'cyclic items': [list, { items: [ring, ring.next], portable: true }],
  'an item that is deeper than the stack': [
    { ...sum, accumulator: (n) => n + 1 },
    { items: [Array.from({ length: 12_000 }).reduce((next) => ({ next }), null)] },
  ],
  'items of every built-in type': [
    list,
    {
      items: [NaN, -0, 0, undefined, null, 1n, new Date(NaN), Float64Array.of(NaN), new Set([1])],
      oracle: (items) => structuredClone(items),
      portable: true,
    },
  ],
  'items that are frozen, symbols, functions, patterns and errors': [
    list,
    { items: [Object.freeze({ a: [] }), Symbol('s'), add, /a/g, new RangeError('r')] },
  ],
  'values from another realm': [
    finishing((state) => new Map([[new Date(0), { items: [...state] }]])),
    { oracle: runInNewContext('(items) => new Map([[new Date(0), { items: [...items] }]])') },
  ],
  'items from an arbitrary': [list, { items: fc.record({ id: fc.nat(), tag: fc.string() }) }],
  'thousands of example items': [sum, { items: Array.from({ length: 5000 }, (_, i) => i) }],
  'rounding, with an equals that allows for it': [
    sum,
    { items: [0.1, 0.2, 0.7], equals: (a, b) => Math.abs(a - b) < 1e-9 },
  ],
};

test.each(Object.entries(LAWFUL))('accepts %s', (_, [spec, options]) => {
  const result = checkCollector(Collector.of(spec), { items: [1, 2, 3], seed: 1, ...options });
  expect(result).toEqual({ ok: true });
});

test('accepts a class that uses this, private fields and a count of its own calls', () => {
  const collector = new Scaled();
  expect(checkCollector(collector, { items: [1, 2], seed: 1 })).toEqual({ ok: true });
  expect(collector.calls).toBeGreaterThan(0);
});
