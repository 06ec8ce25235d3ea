import { EventEmitter, on } from 'node:events';
import { Readable } from 'node:stream';
import { accumulate, collect, collectAsync, collectPartitions, counting } from 'foldwise';
import { flatMapping, head, stream, streamAsync, summing } from 'foldwise';
import { webSource } from '../../core/test/sources.js';

let warnings;
beforeEach(() => {
  warnings = [];
  jest.spyOn(console, 'warn').mockImplementation((message) => warnings.push(message));
});
afterEach(() => jest.restoreAllMocks());

const ENDED = expect.stringMatching(/: the source can be read only once.* to its end.* teeing\.$/);
const SHARED = expect.stringMatching(
  /: the source can be read only once.* still reading.* teeing\.$/,
);

/** Each counts the items of a source. */
const RUNNERS = {
  collect: (source) => collect(source, counting()),
  'a called collector': (source) => counting()(source),
  addAll(source) {
    const run = accumulate(counting());
    run.addAll(source);
    return run.result();
  },
  collectAsync: (source) => collectAsync(source, counting()),
  collectPartitions: (source) => collectPartitions([source], counting()),
  stream: (source) => stream(source).count(),
  'a loop over a stream': (source) => [...stream(source)].length,
  streamAsync: (source) => streamAsync(source).count(),
  batch: (source) => streamAsync(source).batch(1).count(),
};

describe.each(Object.entries(RUNNERS))('%s', (_, count) => {
  test('warns of an iterator that collect has used up', async () => {
    const values = new Set([4, 6]).values();
    expect([collect(values, summing()), warnings.length, await count(values)]).toEqual([10, 0, 0]);
    expect(warnings).toEqual([ENDED]);
  });

  test('leaves a record, so that later runs warn, and only once', async () => {
    const iterator = [4, 6].values();
    const values = { [Symbol.iterator]: () => iterator };
    expect([await count(values), counting()(values), counting()(values)]).toEqual([2, 0, 0]);
    expect(warnings).toEqual([ENDED]);
  });

  test('is silent for what can be read again', async () => {
    const afresh = { [Symbol.iterator]: () => [1, 2].values() };
    for (const source of [[1, 2], new Set([1, 2]), 'ab', new Uint8Array(2), afresh]) {
      expect(await Promise.all([count(source), count(source)])).toEqual([2, 2]);
    }
    expect(warnings).toEqual([]);
  });

  test('is silent when it reads on after an early stop', async () => {
    const values = [1, 2, 3].values();
    expect([collect(values, head(1)), await count(values), warnings]).toEqual([[1], 2, []]);
  });
});

/** Like a database's cursor, it has one position, though each loop gets a new iterator. */
function cursorOver(items) {
  return {
    next: async () => items.shift(),
    async *[Symbol.asyncIterator]() {
      for (let item; (item = await this.next());) yield item;
    },
  };
}

async function* generate(items) {
  yield* items;
}

describe.each([
  ['a Node stream', (items) => Readable.from(items)],
  ['a generator', generate],
  ['a cursor', cursorOver],
])('%s', (_, open) => {
  test('that two runs share gives each item to one of them, with a warning', async () => {
    const rows = open([1, 2, 3, 4, 5, 6]);
    const [a, b] = await Promise.all([
      collectAsync(rows, summing()),
      collectAsync(rows, summing()),
    ]);
    expect([a + b, warnings]).toEqual([21, [SHARED]]);
  });

  test('warns when it is read after its end', async () => {
    const rows = open([1, 2]);
    await collectAsync(rows, summing());
    expect([await streamAsync(rows).count(), warnings]).toEqual([0, [ENDED]]);
  });
});

test('a web stream warns when it is read after its end', async () => {
  const { source } = webSource([1]);
  expect(await collectPartitions([source, source], counting(), { concurrency: 1 })).toBe(1);
  expect(warnings).toEqual([ENDED]);
});

test('a run inside a run over the same iterator warns', () => {
  const values = [1, 2, 3].values();
  collect(
    values,
    summing(() => collect(values, counting())),
  );
  expect(warnings).toEqual([SHARED]);
});

test('is silent for an iterator that rewinds, is empty, or is only flattened', () => {
  const rewinding = {
    next: () => (rewinding.left-- > 0 ? { value: 1 } : { done: true }),
    [Symbol.iterator]: () => Object.assign(rewinding, { left: 2 }),
  };
  const [empty, inner] = [[].values(), [1].values()];
  expect([rewinding, rewinding, empty, empty].map((each) => counting()(each))).toEqual([
    2, 2, 0, 0,
  ]);
  expect([
    collect(
      [0, 0],
      flatMapping(() => inner),
    ),
    warnings,
  ]).toEqual([[1], []]);
});

test('is silent for an emitter that gives every loop all of its events', async () => {
  const bus = new EventEmitter();
  bus[Symbol.asyncIterator] = () => on(bus, 'tick');
  const runs = Promise.all([collectAsync(bus, head(1)), collectAsync(bus, head(1))]);
  bus.emit('tick', 7);
  expect([await runs, warnings]).toEqual([[[[7]], [[7]]], []]);
});
