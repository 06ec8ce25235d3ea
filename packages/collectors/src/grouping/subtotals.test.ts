import * as f from 'foldwise';
import { itself } from '../../test/plain.js';
import { expectEverywhere, range } from '../../test/runs.js';

const n = f.counting();
const keys = { a: (i) => i % 2, b: (i) => i % 3 };

describe('groupingWithSubtotals', () => {
  test("keeps a group's rows together, in first-seen order, with the fields in order", () => {
    const rows = f.collect([5, 0, 3, 11], f.groupingWithSubtotals(keys, { n }));
    expect(rows.map((row) => JSON.stringify(row))).toEqual([
      '{"level":2,"a":1,"b":2,"n":2}',
      '{"level":2,"a":1,"b":0,"n":1}',
      '{"level":1,"a":1,"n":3}',
      '{"level":2,"a":0,"b":0,"n":1}',
      '{"level":1,"a":0,"n":1}',
      '{"level":0,"n":4}',
    ]);
  });

  const usingUp = f.Collector.of({
    supplier: () => [],
    accumulator: (items, item) => (items.push(item), items),
    combiner: (left, right) => (left.push(...right.splice(0)), left),
  });

  test.each([
    ['depends on the order', f.joining('-')],
    ['stops early', f.head(2)],
    ['is SEQUENTIAL', f.gathering(f.windowSliding(2))],
    ['uses up its states', usingUp],
    ['is itself a grouping', f.countingBy((i) => i % 5)],
  ])('equals groupingToRows at each level, for a column that %s', (_, column) => {
    const run = f.accumulate(f.groupingWithSubtotals(keys, { column }, { sorted: true }));
    run.addAll(range(20));
    run.result();
    run.addAll(range(40).slice(20));
    [{}, { a: keys.a }, keys].forEach((some, level) => {
      const rows = f.collect(range(40), f.groupingToRows(some, { column }, { sorted: true }));
      expect(run.result().filter((row) => row.level === level)).toEqual(
        rows.map((row) => ({ level, ...row })),
      );
    });
  });

  test('cannot be split if a column cannot', () => {
    const collector = f.groupingWithSubtotals(keys, { all: f.gathering(f.running(n)) });
    expect([...collector.characteristics]).toEqual(['SEQUENTIAL']);
  });

  test('computes each key once for an item, from the outermost', () => {
    const calls = [];
    const spy = (name) => (item) => void calls.push(name + item);
    f.collect([1, 2], f.groupingWithSubtotals({ a: spy('a'), b: spy('b'), c: spy('c') }, { n }));
    expect(calls).toEqual(['a1', 'b1', 'c1', 'a2', 'b2', 'c2']);
  });

  test('counts an item whose key throws in no total', () => {
    const run = f.accumulate(
      f.groupingWithSubtotals({ a: (row) => row.a, b: (row) => row.b.c }, { n }),
    );
    expect(() => run.add({ a: 1 })).toThrow(TypeError);
    expect(run.result()).toEqual([{ level: 0, n: 0 }]);
  });

  test('takes any name for a field', () => {
    const named = (value) => ({ ['__proto__']: value });
    const entries = (...fields) =>
      f
        .collect([7], f.groupingWithSubtotals(...fields))
        .flatMap(Object.entries)
        .join(' ');
    expect(entries(named(itself), {})).toBe('level,1 __proto__,7 level,0');
    expect(entries({}, named(n))).toBe('level,0 __proto__,1');
  });

  test.each([
    [{ level: itself }, {}],
    [{}, { level: n }],
  ])('refuses a field named level', (...fields) => {
    expect(() => f.groupingWithSubtotals(...fields)).toThrow(
      new TypeError(
        'groupingWithSubtotals: "level" is a field of every row. Rename your key or column.',
      ),
    );
  });
});

describe('groupingToRows', () => {
  test('sorts each key by its value, with missing ones last', () => {
    const [early, late] = [new Date(5), new Date(40)];
    const items = [
      [null, early],
      [10, null],
      [10, late],
      [9, late],
      [10, early],
      [NaN, late],
    ];
    const sorted = f.groupingToRows({ a: ([a]) => a, b: ([, b]) => b }, {}, { sorted: true });
    const expected = [3, 4, 2, 1, 0, 5].map((i) => ({ a: items[i][0], b: items[i][1] }));
    expectEverywhere(items, sorted, expected);
  });

  test('refuses to sort keys of different kinds', () => {
    expect(() => f.collect([1, 'a'], f.groupingToRows({ itself }, {}, { sorted: true }))).toThrow(
      /^groupingToRows: cannot compare/,
    );
  });

  test('with no keys, gives one row and may stop early', () => {
    const source = range(9).values();
    expect(f.collect(source, f.groupingToRows({}, { two: f.head(2) }))).toEqual([{ two: [0, 1] }]);
    expect(source.next().value).toBe(2);
    expect(f.collect([], f.groupingToRows({}, {}))).toEqual([{}]);
  });
});
