import {
  accumulate,
  collect,
  Collector,
  collectPartitions,
  counting,
  groupingBy,
  groupingToRows,
  head,
  teeing,
  toArray,
  toMap,
  toObject,
} from 'foldwise';
import { merging, resume, saving } from 'foldwise/saved';
import { assertCollector } from 'foldwise/testing';
import { range } from '../../core/test/sources.js';

const textsOf = (parts, collector) => parts.map((part) => collect(part, saving('id', collector)));

test('texts merge in the order given, and one that comes twice counts twice', () => {
  const [a, b] = textsOf([[1, 2], [3]], toArray());
  expect(collect([b, a, b], merging('id', toArray()))).toEqual([3, 1, 2, 3]);
  expect(collect([], merging('id', toArray()))).toEqual([]);
});

test('merged texts can be saved again, and merged in parts', async () => {
  const days = textsOf([[1], [2], [3], [4]], toArray());
  const weeks = [days.slice(0, 3), days.slice(3)];
  const saved = weeks.map((week) => collect(week, merging('id', saving('id', toArray()))));
  expect(collect(saved, merging('id', toArray()))).toEqual([1, 2, 3, 4]);
  expect(await collectPartitions(weeks, merging('id', toArray()))).toEqual([1, 2, 3, 4]);
});

test.each([head(3), counting()])('it is lawful: %#', (collector) => {
  const items = textsOf([[], [1], [2, 3]], collector);
  assertCollector(merging('id', collector), { items, portable: true, runs: 15, seed: 1 });
});

test('it reads no text once the collector is done', () => {
  expect(collect([...textsOf([[1], [2, 3]], head(2)), 'unread'], merging('id', head(2)))).toEqual([
    1, 2,
  ]);
});

test('its own state has a shape of its own', () => {
  const [text] = textsOf([[1]], counting());
  const ofTexts = collect([text], saving('id', merging('id', counting())));
  expect(() => resume('id', counting(), ofTexts)).toThrow('is merging in the text, but counting');
});

test('a SEQUENTIAL collector is refused when it is built', () => {
  const sequential = Collector.of({ supplier: () => 0, accumulator: (n) => n + 1 });
  expect(() => merging('id', teeing([sequential]))).toThrow(/^merging: .*SEQUENTIAL.* Use resume/);
});

test('a text in the place of a list of texts is explained', () => {
  const [text] = textsOf([[1]], counting());
  expect(() => collect(text, merging('id', counting()))).toThrow('put it in an array');
});

test.each([
  ['toMap', (spied) => teeing([spied, toMap((id) => id)])],
  ['toObject in a group', (spied) => groupingBy((id) => id % 2, teeing([spied, toObject(String)]))],
  ['rows', (spied) => groupingToRows({ odd: (id) => id % 2 }, { spied, ids: toMap((id) => id) })],
])('a text with a duplicate key is refused without opening the others again: %s', (_, around) => {
  const decode = jest.fn((data) => data);
  const collector = around(Collector.of({ ...toArray(), codec: { encode: (ids) => ids, decode } }));
  const run = accumulate(merging('id', collector));
  for (const id of range(50)) {
    const [text, clash] = textsOf([[id], [id + 100, id]], collector);
    run.add(text);
    expect(() => run.add(clash)).toThrow('duplicate key');
  }
  expect(decode).toHaveBeenCalledTimes(100);
  expect(run.result()).toEqual(collect(range(50), collector));
});

describe('when the combiner throws halfway through a text', () => {
  // A spread hides that it is a toMap, so the clash is not seen beforehand.
  const byId = teeing([toArray(), Collector.of({ ...toMap((id) => id) })]);
  const [clash] = textsOf([[-1, 0]], byId);

  test('nothing of that text is taken in, at any point of a run', () => {
    let run = resume('outer', merging('id', byId));
    textsOf(
      range(20).map((id) => [id]),
      byId,
    ).forEach((text, id) => {
      run.add(text);
      if (id === 10) run = resume('outer', merging('id', byId), run.save());
      expect(() => run.add(clash)).toThrow('toMap: duplicate key 0');
      const [ids, map] = run.result();
      expect([ids, [...map.keys()]]).toEqual([range(id + 1), range(id + 1)]);
    });
  });

  test('being ready for it takes a few saves, and holds a few texts', () => {
    let saves = 0;
    const spied = Collector.of({
      ...toArray(),
      codec: { encode: (state) => (saves++, state), decode: (data) => data },
    });
    const texts = textsOf(
      range(300).map(() => range(100)),
      spied,
    );
    saves = 0;
    collect(texts, merging('id', spied));
    expect(saves).toBeLessThan(6);

    const { supplier, accumulator } = merging('id', counting());
    const state = textsOf(range(100).map(range), counting()).reduce(
      (s, text) => accumulator(s, text),
      supplier(),
    );
    expect(state.log.length).toBeLessThan(8);
  });

  test('texts still merge into a state that could not be saved', () => {
    const rope = Collector.of({
      supplier: () => [],
      accumulator: (_, item) => item,
      combiner: (left, right) => [left, right],
    });
    const run = accumulate(merging('id', rope));
    run.addAll(
      textsOf(
        range(30).map((i) => [i]),
        rope,
      ),
    );
    expect(run.result().flat(Infinity)).toEqual(range(30));
  });
});
