// A result that compares keys by value is a subclass of Map. Other libraries must not mind.

import { computed, isReactive, isReadonly, reactive, readonly, ref } from '@vue/reactivity';
import {
  collect,
  counting,
  countingBy,
  groupingBy,
  groupingByEach,
  groupingBySorted,
  teeing,
  toMap,
} from 'foldwise';
import { inspect, stripVTControlCharacters } from 'node:util';

const day = (n) => new Date(n);
const one = () => 1;

/** Each maps the key of every item to 1. */
const MAPS = {
  groupingBy: (key) => groupingBy(key, counting()),
  'groupingBy with include': (key) => groupingBy(key, counting(), { include: [key(1)] }),
  countingBy,
  groupingByEach: (key) => groupingByEach((n) => [key(n)], counting()),
  groupingBySorted: (key) => groupingBySorted(key, counting()),
  toMap: (key) => toMap(key, one),
};

function failureOf(assertion) {
  try {
    assertion();
  } catch (error) {
    return stripVTControlCharacters(error.message);
  }
  throw new Error('The assertion passed.');
}

describe.each(Object.entries(MAPS))('the result of %s', (_, build) => {
  describe.each([day, (n) => [n, 'x'], (n) => n])('with the keys %s', (key) => {
    const result = collect([1, 2], build(key));
    const mapOf = (...values) => new Map(values.map((value, i) => [key(i + 1), value]));

    test('equals a Map, on either side', () => {
      expect(result).toEqual(mapOf(1, 1));
      expect(mapOf(1, 1)).toStrictEqual(result);
      expect({ inner: [result] }).toMatchObject({ inner: [mapOf(1, 1)] });
      expect(result).not.toEqual(mapOf(1));
      expect(inspect(result)).toBe(inspect(mapOf(1, 1)));
      expect([...structuredClone(result)]).toEqual([...mapOf(1, 1)]);
    });

    test('shows a diff where it differs', () => {
      const message = failureOf(() => expect({ result }).toEqual({ result: mapOf(1, 5) }));
      expect(message).toMatch(/^- .* => 5,$/m);
      expect(message).toMatch(/^\+ .* => 1,$/m);
    });

    test('finds keys by value in Vue', () => {
      for (const map of [ref(result).value, readonly(reactive({ result })).result]) {
        expect([map.get(key(2)), map.has(key(2)), map.has(key(3))]).toEqual([1, true, false]);
        expect([...map.keys()].map((each) => map.get(each))).toEqual([1, 1]);
      }
    });
  });

  test('is a plain Map with no composite key, unless it is sorted', () => {
    const isPlain = (items, key) =>
      Object.getPrototypeOf(collect(items, build(key))) === Map.prototype;
    const expected = build !== MAPS.groupingBySorted;
    expect([isPlain([1, 2], String), isPlain([], String)]).toEqual([expected, expected]);
  });

  test('has the very key that was first returned', () => {
    const keys = [day(0), day(1), day(2)];
    const result = collect(
      [1, 2],
      build((n) => keys[n]),
    );
    expect([...result.keys()].map((key) => keys.indexOf(key))).toEqual([1, 2]);
  });
});

test('of equal keys, a result keeps the first object', () => {
  const keys = [[1], [1]];
  expect([...collect(keys, countingBy()).keys()][0]).toBe(keys[0]);
  expect(Object.getPrototypeOf(collect([], countingBy(day)))).toBe(Map.prototype);
});

test('Vue sees a change that is made through an equal key', () => {
  const counts = reactive(collect([1, 1, 2], countingBy(day)));
  const values = computed(() => [...counts.values()]);
  expect(values.value).toEqual([2, 1]);
  counts.set(day(1), 7).delete(day(2));
  expect(values.value).toEqual([7]);
});

describe('a sorted result', () => {
  const sorted = collect([1, 3, 3, 5], groupingBySorted(day, teeing({ n: counting() })));

  test.each([
    ['a ref', () => ref(sorted).value],
    ['a reactive object', () => reactive({ sorted }).sorted],
    ['a read-only view', () => readonly(reactive(sorted))],
  ])('can be searched in %s', (_, wrap) => {
    const map = wrap();
    expect(isReactive(map)).toBe(true);
    expect(map.floorEntry(day(4))).toEqual([day(3), { n: 2 }]);
    expect(map.ceilingEntry(day(4))).toEqual([day(5), { n: 1 }]);
    expect([map.firstEntry()[0], map.lastEntry()[0]]).toEqual([day(1), day(5)]);
    expect(map.range(day(2), day(5))).toEqual(new Map([[day(3), { n: 2 }]]));
    expect(map.firstEntry()[1]).toBe(map.get(day(1)));
    expect(isReadonly(map.firstEntry()[1])).toBe(isReadonly(map));
  });

  test('advises a copy in which a day stays one day', () => {
    const advice = 'collect(result, toMap(([key]) => key, ([, value]) => value))';
    for (const change of [() => sorted.set(day(2), 0), () => ref(sorted).value.set(day(2), 0)]) {
      expect(change).toThrow(advice);
      expect(change).toThrow('groupingBy with { include }');
    }
    const copy = collect(
      sorted,
      toMap(
        ([key]) => key,
        ([, value]) => value,
      ),
    );
    expect([copy.set(day(3), 0).size, copy.get(day(3))]).toEqual([3, 0]);
  });
});
