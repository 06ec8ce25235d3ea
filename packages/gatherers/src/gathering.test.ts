import * as f from 'foldwise';
import {
  collect,
  Gatherer,
  gathering,
  head,
  running,
  summing,
  windowBy,
  windowFixed,
} from 'foldwise';
import { resume } from 'foldwise/saved';
import { countHeld, endless, range, stateOf } from '../../collectors/test/runs.js';
import { shapeOf } from '../../core/test/shape-of.js';

const echo = { initializer: () => 0, integrator: (n, item, push) => (push(item), n + 1) };

test('is sequential, and stops early only if one of its parts can', () => {
  expect([...gathering(echo, f.counting()).characteristics]).toEqual(['SEQUENTIAL']);
  for (const collector of [gathering(echo, head(1)), gathering({ ...echo, isDone: () => false })]) {
    expect([...collector.characteristics]).toEqual(['SHORT_CIRCUIT', 'SEQUENTIAL']);
  }
});

test.each([
  ['its gatherer', gathering({ ...echo, isDone: (n) => n === 2 }), [0, 1], 2],
  ['its downstream', gathering(running(summing()), head(3)), [0, 1, 3], 3],
  ['the downstream of held outputs', gathering(windowFixed(100), f.first()), range(100), 100],
])('stops an endless source when %s is done', (_, collector, result, reads) => {
  const { source, counts } = endless();
  expect([collect(source, collector), counts]).toEqual([result, { reads, closings: 1 }]);
});

test.each(['integrator', 'finisher'])(
  "the %s's push says when no more is wanted, and then drops",
  (member) => {
    const answers = [];
    const pushAll = (...args) => (answers.push(...[1, 2, 3].map((n) => args.at(-1)(n))), 0);
    const gatherer = { initializer: () => 0, integrator: () => 0, [member]: pushAll };
    const takesAnything = f.Collector.of({ ...f.toArray(), isDone: (items) => items.length >= 2 });
    expect(collect(['a'], gathering(gatherer, takesAnything))).toEqual([1, 2]);
    expect(answers).toEqual([true, false, false]);
  },
);

test('reading a live result flushes nothing into the run', () => {
  const live = f.accumulate(gathering(windowFixed(2, summing())));
  live.addAll([1, 2, 3]);
  expect([live.result(), live.result()]).toEqual([
    [3, 3],
    [3, 3],
  ]);
  live.add(4);
  expect(live.result()).toEqual([3, 7]);
});

test('holds outputs only for a gatherer with a finisher, and only until the downstream is done', () => {
  const items = range(20).map((id) => ({ id }));
  const heldBy = (collector) => countHeld(stateOf(items, collector), items);
  const finishing = { ...echo, finisher() {} };
  expect(heldBy(gathering(echo, f.counting()))).toBe(0);
  expect(heldBy(gathering(finishing, f.counting()))).toBe(20);
  expect(heldBy(gathering(finishing, head(3)))).toBe(3);
});

test('derives its codec from the gatherer and the downstream', () => {
  class Tally {
    constructor(count) {
      this.count = count;
    }
    next() {
      return new Tally(this.count + 1);
    }
  }
  const codec = { encode: ({ count }) => count, decode: (count) => new Tally(count) };
  const supplier = () => new Tally(0);
  const everyOther = Gatherer.of({
    initializer: supplier,
    integrator: (tally, item, push) => (tally.count % 2 || push(item), tally.next()),
    codec,
  });
  const collector = gathering(
    everyOther,
    f.Collector.of({ supplier, accumulator: (tally) => tally.next(), codec }),
  );
  const before = resume('tally', collector);
  before.addAll('abc');
  const after = resume('tally', collector, before.save());
  after.addAll('de');
  expect(after.result()).toEqual(new Tally(3));
});

test.each([
  ['windowFixed', windowFixed(2, summing()), { count: 1, inner: [5] }, { outputs: [3] }],
  ['windowSliding', f.windowSliding(2, summing()), [2, 5], [3, 7]],
  [
    'windowBy',
    windowBy((n) => [n > 2], summing()),
    { key: [true], inner: [5] },
    { outputs: [[[false], 3]] },
  ],
  ['running', running(summing()), { inner: [8] }, [1, 3, 8]],
])('the stored state of %s is logical', (_, gatherer, own, downstream) => {
  const collector = gathering(gatherer);
  expect(collector.codec.encode(stateOf([1, 2, 5], collector))).toEqual({
    gatherer: own,
    downstream,
  });
});

test('a shape shows a built-in gatherer, through a spread that keeps its state', () => {
  const pairs = windowFixed(2, summing());
  const shape = { factory: 'windowFixed', settings: { n: 2 }, parts: [{ factory: 'summing' }] };
  expect(shapeOf(gathering(pairs))).toEqual({
    factory: 'gathering',
    settings: { finisher: true },
    parts: [shape, { factory: 'toArray' }],
  });
  const partOf = (gatherer) => shapeOf(gathering(gatherer)).parts[0];
  expect(partOf(Gatherer.of({ ...pairs, finisher: undefined }))).toEqual(shape);
  for (const own of [
    echo,
    { ...pairs, initializer: () => pairs.initializer() },
    { ...pairs, codec: undefined },
  ]) {
    expect(partOf(own)).toEqual({ factory: 'custom' });
  }
});
