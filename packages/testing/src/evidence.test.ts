import { collectingAndThen, counting, greatest, groupingBy, teeing } from '@foldwise/collectors';
import { Collector } from '@foldwise/core';
import { Bag, bag, fail, list, sum } from '../test/homemade.js';
import { accepts, rejects } from '../test/rejects.js';

const keepLeft = (left) => left;
const bagOf = (items) => items.reduce(bag.accumulator, new Bag());
const opaque = { ...bag, finisher: undefined };
const lossy = Collector.of({ ...opaque, combiner: keepLeft });
const KEY = {};

class Labelled extends Bag {
  label = 'bag';
}

describe.each([
  ['an instance with private fields', bagOf, 'result is an instance of Bag'],
  ['a function', (items) => () => items, 'result is a function'],
  ['a WeakMap', (items) => new WeakMap([[KEY, items]]), 'result is an instance of WeakMap'],
  ['an iterator', (items) => items.values(), 'result is an iterator'],
  ['a promise', async (items) => items, 'equals cannot wait'],
  ['an object of closures', (items) => ({ all: () => items }), 'result.all is a function'],
  ['an instance in plain data', (items) => ({ bags: [bagOf(items)] }), 'result.bags.0. is an'],
  [
    'an instance beside a count',
    (items) => ({ n: items.length, bag: bagOf(items) }),
    'result.bag is an',
  ],
  ['functions in a Map', (items) => new Map([[items.length, () => items]]), 'result.get.* is a f'],
])('a result that is %s', (_, finisher, text) => {
  accepts('lawful states in its place', { ...list, finisher });
  const swapped = { ...list, finisher, combiner: (left, right) => [...right, ...left] };
  rejects(
    'needs equals if the states differ',
    swapped,
    'split',
    new RegExp(`\\[2, 1\\][^]*${text}`),
  );
});

describe('a state that is hidden too', () => {
  const ASKS = /^The checker cannot test[^]*cannot see into it. Pass an equals/;
  const equals = (a, b) => a.all().join() === b.all().join();
  rejects('needs equals', lossy, 'split', ASKS);
  rejects('with no combiner', { ...opaque, combiner: undefined }, 'repeatable', ASKS);
  rejects('behind a constant field', { ...lossy, supplier: () => new Labelled() }, 'split', ASKS);
  rejects('in a tee', teeing({ n: counting(), bag: lossy }), 'split', ASKS);
  rejects('in groups', groupingBy(String, lossy), 'split', ASKS);
  rejects('shows its fault to equals', lossy, 'split', /ignores right/, { equals });
  accepts('a lawful one with equals', opaque, { equals });
  accepts('a lawful one with a codec', {
    ...opaque,
    codec: { encode: (state) => [...state.all()], decode: bagOf },
  });
  rejects('cannot meet an oracle', { ...list, finisher: bagOf }, 'split', ASKS, { oracle: bagOf });
  const claiming = { ...list, finisher: bagOf, characteristics: ['UNORDERED'] };
  rejects('cannot bear out a claim', claiming, 'split', /shuffled[^]*equals/);
});

describe('a result that shows what matters', () => {
  class None {}
  class Total {
    cache = new WeakMap();
    constructor(readonly n) {}
  }
  const logger = new Bag();
  const showing = (finisher) => ({ ...bag, finisher: (state) => finisher([...state.all()]) });
  accepts(
    'a method',
    collectingAndThen(greatest(3), (top) => ({ top, print: () => `${top}` })),
  );
  accepts(
    'a constant',
    showing((items) => ({ items, logger })),
  );
  accepts(
    'a marker for no items',
    showing((items) => (items.length > 0 ? items : new None())),
  );
  accepts(
    'an instance with a cache',
    showing((items) => new Total(items.length)),
  );
  accepts(
    'empty containers',
    showing((items) => [items, new Uint8Array(), new URLSearchParams()]),
  );
  accepts('one value for all inputs', sum, { items: [0] });

  const ids = { items: [{ id: new Bag() }, { id: new Bag() }] };
  const idList = { ...list, finisher: (items) => items.map(({ id }) => id) };
  accepts('hidden parts of items', idList, ids);
  const swapped = { ...idList, combiner: (left, right) => [...right, ...left] };
  rejects('compares those by identity', swapped, 'split', /right before left/, ids);
});

rejects(
  'mayThrow needs an input that does not throw',
  { ...sum, accumulator: fail },
  'split',
  /RangeError\(no\)[^]*no result was compared/,
  { mayThrow: true },
);
