import { accumulate, counting, groupingBy, mapping, summing, teeing, toArray } from 'foldwise';

const KEYS = {
  simple: (n) => n % 10,
  pair: (n) => [n % 10, 'x'],
  record: (n) => ({ digit: n % 10 }),
};

const row = () => teeing([counting(), summing(), toArray()]);

describe.each(Object.entries(KEYS))('with a %s key', (_, key) => {
  test.each([
    ['its first', 1],
    ['a later', 11],
  ])('a group may add to another while it takes %s item', (_, trigger) => {
    const echo = (n) => {
      if (n === trigger) live.add(2);
      return n;
    };
    const live = accumulate(groupingBy(key, mapping(echo, row())));
    live.addAll([1, 11, 3, 12]);
    expect([...live.result()]).toEqual([
      [key(1), [2, 12, [1, 11]]],
      [key(2), [2, 14, [2, 12]]],
      [key(3), [1, 3, [3]]],
    ]);
  });

  test('a group whose first item throws does not exist, and leaves nothing behind', () => {
    const live = accumulate(groupingBy(key, teeing([summing(() => Infinity), row()])));
    live.add(1);
    expect(() => live.add('2')).toThrow('summing: a value must be a number');
    expect(live.result().size).toBe(1);
    live.addAll([3, 12]);
    expect([...live.result()]).toEqual([
      [key(1), [Infinity, [1, 1, [1]]]],
      [key(3), [Infinity, [1, 3, [3]]]],
      [key(2), [Infinity, [1, 12, [12]]]],
    ]);
  });
});
