import { collect, Collector, countingBy, head, summing, toArray } from 'foldwise';
import { assertCollector } from 'foldwise/testing';
import { orElse } from './or-else.js';
import { parsing } from './parsing.js';

const LINES = ['1', 'oops', '2', 'null'];
const sequential = () => Collector.of({ supplier: () => '', accumulator: (text, n) => text + n });
const DOWNSTREAMS = [
  ['an identity finish', toArray()],
  ['an early stop', head(2)],
  ['a stop before any item', head(0)],
  ['no order', summing()],
  ['a codec', countingBy()],
  ['no combiner', sequential()],
];

function readsOf(collector, items) {
  let reads = 0;
  function* endless() {
    for (;;) yield items[reads++ % items.length];
  }
  return [collect(endless(), collector), reads];
}

describe('parsing', () => {
  test.each(DOWNSTREAMS)('is lawful over a downstream with %s, and keeps its flags', (_, d) => {
    const collector = parsing(JSON.parse, d);
    const oracle = (lines) =>
      d(lines.filter((line) => line !== 'oops').map((line) => JSON.parse(line)));
    assertCollector(collector, { items: LINES, oracle, portable: true, seed: 1 });
    expect(collector.characteristics).toEqual(d.characteristics);
  });

  test('stops reading when its downstream is done', () => {
    expect(readsOf(parsing(JSON.parse, head(2)), LINES)).toEqual([[1, 2], 3]);
  });

  test("lets the downstream's own errors through", () => {
    expect(() => collect(['"text"'], parsing(JSON.parse, summing()))).toThrow('"text"');
  });
});

describe('orElse', () => {
  test.each(DOWNSTREAMS)('is lawful over a downstream with %s, and keeps its flags', (_, d) => {
    const collector = orElse(d, 'none');
    const oracle = (items) => (items.length > 0 ? d(items) : 'none');
    assertCollector(collector, { items: [1, 2, null], oracle, portable: true, seed: 1 });
    const kept = [...d.characteristics].filter((name) => name !== 'IDENTITY_FINISH');
    expect([...collector.characteristics]).toEqual(kept);
  });

  test('stops reading when its downstream is done', () => {
    expect(readsOf(orElse(head(2), 'none'), [1, 2, 3])).toEqual([[1, 2], 2]);
  });
});
