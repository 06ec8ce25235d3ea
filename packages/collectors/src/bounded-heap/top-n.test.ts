import fc from 'fast-check';
import {
  accumulate,
  collect,
  counting,
  greatest,
  groupingBy,
  joining,
  least,
  maxAll,
  maxBy,
  maxIndex,
  maxOf,
  minAll,
  minBy,
  minIndex,
  minOf,
  teeing,
} from 'foldwise';
import { countHeld, expectEverywhere, inParts, range, shuffled, stateOf } from '../../test/runs.js';

const digit = (text) => Number(text[0]);
const byDigit = (a, b) => digit(a) - digit(b);

describe('least and greatest', () => {
  test.each([
    ['key', digit],
    ['comparator', byDigit],
  ])('give ties to the earlier item, by %s', (_, order) => {
    expectEverywhere(['1a', '0b', '0c', '0d'], least(2, order), ['0b', '0c']);
    expectEverywhere(['0a', '1b', '1c', '1d'], greatest(2, order), ['1b', '1c']);
  });

  test('rank missing keys last', () => {
    expectEverywhere([NaN, 1, 3], greatest(1), [3]);
    expectEverywhere([1, NaN, 3], greatest(1), [3]);
    expectEverywhere([null, 2, undefined, NaN, 1], least(4), [1, 2, null, undefined]);
    expectEverywhere([null, -Infinity, Infinity], greatest(2), [Infinity, -Infinity]);
  });

  test('replace every item that was held', () => {
    const zeros = Array(7).fill(0);
    expectEverywhere([5, 7, 6, 2, 4, 3, 1, ...zeros], least(7), zeros);
  });

  test('take any n, and allocate for the items alone', () => {
    expectEverywhere([2, 1], least(0), []);
    expectEverywhere(
      [2, 1],
      least(0, (a, b) => a - b),
      [],
    );
    expectEverywhere([7], least(1e9), [7]);
    expectEverywhere([2, 3, 1], greatest(Infinity), [3, 2, 1]);
  });

  test('equal a stable sort and a slice, on long inputs with sorted stretches', () => {
    const stretch = fc.tuple(
      fc.array(fc.nat(40), { maxLength: 60, size: 'max' }),
      fc.constantFrom(-1, 0, 1),
    );
    fc.assert(
      fc.property(fc.array(stretch), fc.nat(40), fc.boolean(), (stretches, n, hasComparator) => {
        const parts = stretches.map(([keys, sign], part) =>
          keys.toSorted((a, b) => sign * (a - b)).map((key, i) => ({ key, part, i })),
        );
        const compare = (a, b) => a.key - b.key;
        const collector = least(n, hasComparator ? compare : (item) => item.key);
        const expected = parts.flat().sort(compare).slice(0, n);
        expect(collect(parts.flat(), collector)).toEqual(expected);
        expect(inParts([[], ...parts], collector)).toEqual(expected);
      }),
      { seed: 1, numRuns: 200 },
    );
  });

  test.each([65, 200, 3000, Infinity])(
    'equal a stable sort where %d items make a deep heap',
    (n) => {
      const items = shuffled(10_000).map((key, i) => ({ key: key % 700, i }));
      const sorted = items.toSorted((a, b) => a.key - b.key);
      for (const input of [items, sorted, sorted.toReversed()]) {
        const expected = input.toSorted((a, b) => a.key - b.key).slice(0, n);
        const collector = least(n, (item) => item.key);
        expect(collect(input, collector)).toEqual(expected);
      }
    },
  );

  test('hold n different items under a comparator that contradicts itself', () => {
    const outcomes = shuffled(5000);
    let turn = 0;
    const erratic = (a, b) => (turn++ < 100 ? a - b : outcomes[turn % 5000] - 2500);
    expect(new Set(collect(range(2000), least(100, erratic))).size).toBe(100);
  });

  test('keep each group to its own threshold, beside cells and after a merge', () => {
    const key = fc.constantFrom(1, 2, 2n, 3, 4n, 5, NaN, null, -Infinity);
    const part = fc.array(fc.record({ group: fc.nat(2), key }));
    const summary = teeing([counting(), greatest(2, (row) => row.key), minBy((row) => row.key)]);
    const collector = groupingBy((row) => row.group, summary);
    fc.assert(
      fc.property(part, part, part, (left, right, rest) => {
        const merged = collector.combiner(stateOf(left, collector), stateOf(right, collector));
        const groups = collector.finisher(rest.reduce(collector.accumulator, merged));
        const rows = [...left, ...right, ...rest];
        for (const [group, result] of groups) {
          const members = rows.filter((row) => row.group === group);
          expect(result).toEqual(collect(members, summary));
        }
      }),
      { seed: 1, numRuns: 200 },
    );
  });

  test('compute each key once, in merges too', () => {
    const key = jest.fn((n) => n);
    inParts([shuffled(50), shuffled(50)], least(10, key));
    expect(key).toHaveBeenCalledTimes(100);
  });

  const count = 20_000;
  test.each([
    ['random', shuffled(count), 2],
    ['ascending', range(count), 3],
    ['descending', range(count).reverse(), 1.5],
    ['nearly ascending', range(count).map((i) => i - (i % 8) * 9), 2 * Math.log2(256)],
    ['led by its greatest', [1e9, ...range(count)], 2 * Math.log2(256)],
  ])('make O(log n) comparisons an item or fewer, on %s input', (_, items, bound) => {
    let comparisons = 0;
    collect(
      items,
      greatest(256, (a, b) => (comparisons++, a - b)),
    );
    expect(comparisons / count).toBeLessThan(bound);
  });

  test('hold n items', () => {
    for (const keys of [shuffled(1000), range(1000)]) {
      const items = keys.map((key) => ({ key }));
      expect(
        countHeld(
          stateOf(
            items,
            greatest(10, (item) => item.key),
          ),
          items,
        ),
      ).toBe(10);
    }
  });

  test('can be sent to a thread, however many sorted items they hold', () => {
    const top = greatest(50_000);
    const data = structuredClone(top.codec.encode(stateOf(range(60_000), top)));
    expect(top.finisher(top.codec.decode(data))).toEqual(range(60_000).slice(10_000).reverse());
  });

  test('lose nothing to a comparator that throws, at any of its calls', () => {
    const items = [
      ...range(20)
        .reverse()
        .map((n) => n + 60),
      ...shuffled(60),
    ];

    /** Offers every item, and says which were taken. Call number `failing` throws. */
    function run(failing) {
      let calls = 0;
      const top = accumulate(
        least(10, (a, b) => {
          if (++calls === failing) throw new Error('refused');
          return a - b;
        }),
      );
      const taken = items.filter((item) => {
        try {
          top.add(item);
          return true;
        } catch {
          return false;
        }
      });
      return { top, taken, calls };
    }

    // The first two calls only probe the comparator.
    for (const failing of range(run().calls + 1).slice(3)) {
      const { top, taken } = run(failing);
      expect(taken).toHaveLength(items.length - 1);
      expect(top.result()).toEqual(taken.sort((a, b) => a - b).slice(0, 10));
    }
  });

  test('lose nothing to an item that cannot be compared', () => {
    const top = accumulate(greatest(2));
    top.addAll([3, 9, 4]);
    expect(() => top.add('7')).toThrow('greatest: cannot compare the string "7" with the number 4');
    top.add(5);
    expect(top.result()).toEqual([9, 5]);
  });
});

describe('the single extremes', () => {
  const items = ['1a', '0b', '2c', '0d', '2e'];

  test('give ties to the earlier item', () => {
    expectEverywhere(items, minBy(digit), '0b');
    expectEverywhere(items, maxBy(byDigit), '2c');
    expectEverywhere(items, minIndex(byDigit), 1);
    expectEverywhere(items, maxIndex(digit), 2);
    expectEverywhere([0, -0], minOf(), 0);
    expectEverywhere([-0, 0], maxOf(), -0);
  });

  test('give a key only if there is one', () => {
    expectEverywhere([null, 'b', undefined, 'a'], minOf(), 'a');
    expectEverywhere([null, NaN, new Date(NaN)], maxOf(), undefined);
    expectEverywhere([null, NaN], maxBy(), null);
    expectEverywhere([null, NaN], maxIndex(), 0);
  });

  test('send a comparator from minOf to minBy', () => {
    expect(() => minOf(byDigit)).toThrow(/^minOf: key must be .* use minBy or maxBy\.$/);
  });
});

describe('minAll and maxAll', () => {
  test('give all the ties', () => {
    expectEverywhere([1, 3, 5, 3, 2, 3, 5], maxAll(), [5, 5]);
    expectEverywhere(
      ['a', 'bb', 'c', 'dd'],
      maxAll((word) => word.length, joining(',')),
      'bb,dd',
    );
    expectEverywhere([null, 2, NaN, 2], minAll(), [2, 2]);
    expectEverywhere([null, NaN], minAll(undefined, counting()), 2);
  });

  test('say where a downstream goes', () => {
    expect(() => maxAll(joining())).toThrow('maxAll(undefined, d)');
  });
});
