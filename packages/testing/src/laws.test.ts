import { Collector } from '@foldwise/core';
import { add, append, Bag, bag, fail, list, sum } from '../test/homemade.js';
import { accepts, rejects } from '../test/rejects.js';
import { checkCollector } from './index.js';

describe('a throw', () => {
  const pushing = { ...list, accumulator: (items, item) => items.push(item) };
  rejects(
    'after the accumulator returned what push gave',
    pushing,
    'no-throw',
    /accumulator returns what push/,
  );
  for (const member of ['supplier', 'accumulator', 'combiner', 'finisher', 'isDone']) {
    const text = new RegExp(`RangeError\\(no\\)  \\(by the ${member}\\)`);
    rejects(`by the ${member}`, { ...list, [member]: fail }, 'no-throw', text);
  }
  rejects(
    'on an empty input',
    { ...list, finisher: (s) => s.reduce(add) },
    'no-throw',
    /items: +\[\]/,
  );
  rejects(
    'for a missing return',
    { ...list, accumulator() {} },
    'no-throw',
    /does not return the state/,
  );
  rejects(
    'on one item among a thousand',
    { ...sum, accumulator: (n, item) => (item === 777 ? fail() : n) },
    'no-throw',
    /items: +\[777\]/,
    { items: Array.from({ length: 1000 }, (_, i) => i) },
  );
});

describe('shared state', () => {
  const seen = new Set();
  const inner = [];
  const shared = [];
  let [serial, calls] = [0, 0];
  rejects(
    'inside a fresh state',
    { supplier: () => ({ inner }), accumulator: (state, item) => (inner.push(item), state) },
    'independent',
    /puts one shared object into every state/,
  );
  rejects('that equals cannot see', { ...list, supplier: () => shared }, 'independent', /shared/, {
    equals: (a, b) => a.join() === b.join(),
  });
  rejects(
    'that throws on a second run',
    { ...sum, accumulator: (n, item) => (seen.has(item) ? fail() : (seen.add(item), n)) },
    'repeatable',
    /outside the state/,
  );
  rejects(
    'that only numbers the items',
    {
      ...list,
      accumulator: (state, item) => append(state, [serial++, item]),
      finisher: (state) => state.toSorted(([a], [b]) => a - b).map(([, item]) => item),
    },
    'independent',
    /the right part collected first/,
  );
  rejects(
    'that shows after thousands of items',
    { ...sum, accumulator: (n) => (calls++ < 30_000 ? n + 1 : n) },
    expect.stringMatching(/repeatable|independent/),
    /outside the state/,
  );
  const nothing = [];
  rejects(
    'that only the combiner changes',
    {
      supplier: () => nothing,
      accumulator: (state, item) => [...state, item],
      combiner: (left, right) => right.reduce(append, left),
    },
    'repeatable',
    /the supplier returns one shared object/,
  );
  rejects('or chance', { ...list, finisher: Math.random }, 'repeatable', /chance/);
});

describe('chance and the clock', () => {
  let [random, reads] = [1, 0];
  const draw = () => (random = (random * 48271) % 2147483647) / 2147483647;
  // A clock in seconds, whose ticks are as small as rounding errors.
  const now = () => 1.7e9 + Math.floor(reads++ / 500) / 1e6;
  const reservoir = (size) => ({
    supplier: () => ({ seen: 0, kept: [] }),
    accumulator({ seen, kept }, item) {
      const at = seen < size ? seen : Math.floor(draw() * (seen + 1));
      return { seen: seen + 1, kept: at < size ? Object.assign([...kept], { [at]: item }) : kept };
    },
    finisher: ({ kept }) => kept,
  });
  const either = expect.stringMatching(/repeatable|independent/);
  for (const [title, spec] of Object.entries({
    'a reservoir of 1': reservoir(1),
    'a reservoir of 3': reservoir(3),
    'a reservoir of 100': reservoir(100),
    'a coin in the combiner': {
      ...list,
      combiner: (a, b) => (draw() < 0.5 ? [a, b] : [b, a]).flat(),
    },
    'a time in the result': { ...sum, finisher: (total) => ({ total, at: now() }) },
  })) {
    rejects(title, spec, either, /outside the state.*chance or the clock/);
  }
  accepts('a reservoir, with an equals for its size', reservoir(3), {
    equals: (a, b) => a.length === b.length,
  });
});

describe('a finisher', () => {
  const drains = { ...bag, finisher: (state) => state.all().splice(0) };
  const sorts = { ...bag, finisher: (state) => state.all().sort() };
  rejects('that drains a private field', drains, 'finisher', /finished along the way/);
  rejects('that sorts a private field', sorts, 'finisher', /an earlier result/);
});

describe('a characteristic', () => {
  const anyFirstIsOk = (rows) =>
    rows.some((row) => rows.find(([id]) => id === row[0]).endsWith('ok'));
  rejects(
    'isDone that is true too early',
    { ...sum, accumulator: (a, b) => Math.max(a, b), isDone: (most) => most >= 2 },
    'SHORT_CIRCUIT',
    /items: +\[2, 3\]/,
  );
  rejects(
    'isDone that a state on its left makes false',
    {
      // Whether the first item of some id is ok. An earlier part may hold that id already.
      ...list,
      finisher: anyFirstIsOk,
      isDone: anyFirstIsOk,
    },
    'SHORT_CIRCUIT',
    /on its left/,
    { items: ['1 no', '1 ok', '2 ok'] },
  );
  rejects(
    'UNORDERED and CONCURRENT with no combiner',
    { supplier: () => [], accumulator: append, characteristics: ['UNORDERED', 'CONCURRENT'] },
    'UNORDERED',
    /shuffled: \[2, 1\]/,
  );

  test('IDENTITY_FINISH that a plain object copied from another collector', () => {
    const collector = { ...Collector.of(list), finisher: (state) => state.length };
    expect(checkCollector(collector, { items: [1] })).toMatchObject({ law: 'IDENTITY_FINISH' });
  });
});

describe('a state that travels', () => {
  const portable = { portable: true };
  const encode = (state) => state.all();
  const decode = (data) => data.reduce(bag.accumulator, new Bag());
  const coded = (codec) => ({ ...bag, codec: { encode, decode, ...codec } });
  rejects('as a class instance', bag, 'portable', /state is an instance of Bag/, portable);
  rejects(
    'through a codec that loses items',
    coded({ decode: () => new Bag() }),
    'codec',
    /rebuild/,
  );
  rejects(
    'through a codec that loses its class',
    coded({ decode: (data) => data }),
    'codec',
    /TypeError/,
  );
  rejects(
    'through a codec that leaves a function in',
    coded({ encode: (state) => ({ get: () => state }), decode: (data) => data.get() }),
    'portable',
    /encode\(state\)\.get is a function/,
    portable,
  );
  rejects(
    'and compares items by identity',
    { ...list, finisher: (state) => new Set(state).size },
    'portable',
    /identity/,
    { ...portable, items: [{ id: 1 }] },
  );
});

describe('an oracle', () => {
  const oracle = (items) => items.sort().map(String);
  rejects('that disagrees', list, 'oracle', /\["1"\] +\(the oracle\)/, { oracle });
});
