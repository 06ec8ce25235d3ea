import { collect, joining, last, onlyOne, reducing, toMap, toObject } from 'foldwise';
import { expectEverywhere, inParts } from '../../test/runs.js';

const keyOf = ([key]) => key;
const valueOf = ([, value]) => value;

describe('toMap and toObject', () => {
  test('keep a null or undefined value', () => {
    const pairs = [
      ['a', null],
      ['b', undefined],
    ];
    expectEverywhere(pairs, toMap(keyOf, valueOf), new Map(pairs));
    expect(Object.entries(collect(pairs, toObject(keyOf, valueOf)))).toEqual(pairs);
  });

  test.each([toMap, toObject])(
    '%p throws for a duplicate, showing the key and both values',
    (factory) => {
      const message = `${factory.name}: duplicate key "a", with the values undefined and 2`;
      expect(() => collect([['a'], ['a', 2]], factory(keyOf, valueOf))).toThrow(message);
      expect(() => inParts([[['a']], [['a', 2]]], factory(keyOf, valueOf))).toThrow(message);
    },
  );

  test('give merge the two values alone, in order', () => {
    const merge = jest.fn((a, b) => a + b);
    const result = collect(
      [
        [[1], 'x'],
        [[1], 'y'],
      ],
      toMap(keyOf, valueOf, merge),
    );
    expect([result.get([1]), merge.mock.calls]).toEqual(['xy', [['x', 'y']]]);
  });

  test('toObject makes any name an own key of an ordinary object', () => {
    const names = ['__proto__', 'constructor', 'toString'];
    const result = collect(
      names,
      toObject(
        (name) => name,
        () => ({ isPolluted: true }),
      ),
    );
    expect(Object.keys(result)).toEqual(names);
    expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
  });

  test('toObject loses no value to keys that become one string', () => {
    expect(() =>
      collect(
        [1, '1'],
        toObject((key) => key),
      ),
    ).toThrow('duplicate key "1"');
    expect(() =>
      collect(
        [{ id: 1 }],
        toObject((key) => key),
      ),
    ).toThrow(/^toObject: .*\{id: 1\}/);
  });
});

describe('joining', () => {
  test('writes each item as String does', () => {
    expectEverywhere(['a', null, undefined, 1, ''], joining('-'), 'a-null-undefined-1-');
    expectEverywhere([], joining('-', { prefix: '<', suffix: '>' }), '<>');
  });

  test('writes the ellipsis only past the limit', () => {
    expectEverywhere([1, 2], joining(', ', { limit: 2 }), '1, 2');
    expectEverywhere([1, 2, 3], joining(', ', { limit: 2, suffix: '!' }), '1, 2, ...!');
    expectEverywhere([1], joining(', ', { limit: 0, ellipsis: '…' }), '…');
  });
});

describe('reducing', () => {
  const add = (a, b) => a + b;

  test('joins from the left', () => {
    expectEverywhere(['a', 'b', 'c'], reducing(add), 'abc');
    expectEverywhere(['a', 'b', 'c'], reducing('', add), 'abc');
    expectEverywhere(
      [[1], [2]],
      reducing([], (a, b) => a.concat(b)),
      [1, 2],
    );
  });

  test('takes undefined as an item, a result or the identity', () => {
    expectEverywhere(
      [undefined, 1],
      reducing((a) => a),
      undefined,
    );
    expectEverywhere([1, undefined], last(), undefined);
    expectEverywhere(
      [undefined, 1],
      reducing(undefined, (a, b) => a ?? b),
      1,
    );
  });

  test('gives op no identity as an item', () => {
    const larger = (a, b) => (a?.size >= b.size ? a : b);
    expectEverywhere([{ size: 1 }, { size: 2 }], reducing(null, larger), { size: 2 });
  });

  test('refuses to count a starting value once for each part', () => {
    expect(collect([1, 2], reducing(10, add))).toBe(13);
    expect(() => inParts([[1], [2]], reducing(10, add))).toThrow(/^reducing: 10 is no identity/);
    expectEverywhere([1, 2], reducing(10, Math.max), 10);
  });
});

test('onlyOne tells none from several', () => {
  expectEverywhere([undefined], onlyOne(), undefined);
  expect(() => collect([], onlyOne())).toThrow('onlyOne: expected one item, but got none');
  expect(() => inParts([['a'], ['b']], onlyOne())).toThrow(
    'got several, starting with "a" and "b"',
  );
});
