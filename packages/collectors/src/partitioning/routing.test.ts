import {
  collect,
  counting,
  otherwise,
  partitioningBy,
  routing,
  summing,
  toArray,
  when,
} from 'foldwise';
import { P } from 'ts-pattern';
import { expectEverywhere } from '../../test/runs.js';

describe('partitioningBy', () => {
  const isLong = (word) => word.length > 3;

  test('gives both sides, even an empty one', () => {
    expectEverywhere(['foo', 'bar', 'hello', 'world'], partitioningBy(isLong), [
      ['hello', 'world'],
      ['foo', 'bar'],
    ]);
    expectEverywhere(['foo'], partitioningBy(isLong, counting()), [0, 1]);
    expectEverywhere(['foo', 'hello'], partitioningBy(isLong, undefined, counting()), [
      ['hello'],
      1,
    ]);
  });

  test('tests each item once', () => {
    const test = jest.fn(isLong);
    collect(['foo', 'hello'], partitioningBy(test));
    expect(test.mock.calls).toEqual([['foo'], ['hello']]);
  });
});

describe('routing', () => {
  test('gives an item to the first branch that matches', () => {
    const routes = routing({
      large: when(P.number.gt(5), summing()),
      numbers: when((item) => typeof item === 'number', toArray()),
      sales: when({ type: 'sale' }, counting()),
      absent: when(undefined, counting()),
      rest: otherwise(toArray()),
    });
    expectEverywhere([1, 9, { type: 'sale' }, null, 6, undefined], routes, {
      large: 15,
      numbers: [1],
      sales: 1,
      absent: 1,
      rest: [null],
    });
  });

  test('keeps the written order of branches whose names are integers', () => {
    const from = (age) => when((n) => n >= age, toArray());
    const bands = routing({ retired: from(65), 18: from(18), 0: otherwise(toArray()) });
    expectEverywhere([70, 30, 5], bands, { retired: [70], 18: [30], 0: [5] });
  });

  test('drops an item that no branch matches', () => {
    expectEverywhere([1, 2], routing({ ones: when(1, toArray()) }), { ones: [1] });
  });

  test('makes branches that tell whether they match', () => {
    expect([when(1, counting())(1), when(1, counting())(2), otherwise(counting())(2)]).toEqual([
      true,
      false,
      true,
    ]);
  });

  test('refuses a branch that could get no item', () => {
    expect(() => routing({ rest: otherwise(counting()), ones: when(1, counting()) })).toThrow(
      'routing: otherwise must be last, but branch "rest" is not',
    );
  });
});
