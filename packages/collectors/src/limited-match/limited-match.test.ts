import { collect, extractFirst, limitedMatch, limitedPerKey } from 'foldwise';
import { countHeld, expectEverywhere, inParts, shuffled, stateOf } from '../../test/runs.js';

const cars = ['r5', 'b1', 'r3', 'r7', 'g2', 'r3', 'r7', 'b9'].map((name, i) => `${name}:${i}`);
const isRed = (car) => car[0] === 'r';
const age = (car) => Number(car[1]);
const at = (...indexes) => indexes.map((i) => cars[i]);

describe('limitedMatch', () => {
  test.each([
    [{}, 2, at(0, 1, 2, 4, 7)],
    [{ keep: 'last' }, 2, at(1, 4, 5, 6, 7)],
    [{ keep: 'least', by: age }, 1, at(1, 2, 4, 7)],
    [{ keep: 'greatest', by: age }, 3, at(0, 1, 3, 4, 6, 7)],
    [{ keep: 'greatest', by: (a, b) => age(a) - age(b) }, 1, at(1, 3, 4, 7)],
    [{ keep: 'greatest' }, 1, at(1, 4, 6, 7)],
    [{ keep: 'last' }, 0, at(1, 4, 7)],
    [{ keep: 'least' }, Infinity, cars],
  ])('with %o keeps %d in place', (options, n, expected) => {
    expectEverywhere(cars, limitedMatch(isRed, n, options), expected);
  });

  test('keeps items that are arrays, or undefined, whole', () => {
    expectEverywhere(
      [[1], undefined, [2], [3, 4]],
      limitedMatch((item) => item?.length === 1, 1),
      [[1], undefined, [3, 4]],
    );
  });

  test.each(['first', 'last', 'least', 'greatest'])(
    'holds O(n) passing items to keep the %s',
    (keep) => {
      const items = shuffled(1000).map((key) => ({ key }));
      const by = /least|greatest/.test(keep) ? (item) => item.key : undefined;
      const state = stateOf(
        items,
        limitedMatch(() => true, 5, { keep, by }),
      );
      expect(countHeld(state, items)).toBeLessThanOrEqual(10);
    },
  );

  test('calls the test and the key once for each item, in merges too', () => {
    const [test, by] = [jest.fn(isRed), jest.fn(age)];
    inParts([cars, cars], limitedMatch(test, 2, { keep: 'least', by }));
    expect([test.mock.calls.length, by.mock.calls.length]).toEqual([16, 10]);
  });

  test('refuses an order that it would ignore', () => {
    expect(() => limitedMatch(isRed, 2, { by: age })).toThrow(
      "limitedMatch: keep must be 'least' or 'greatest' when by is given",
    );
  });
});

describe('limitedPerKey', () => {
  const colour = (car) => [car[0]];

  test.each([
    [{}, at(0, 1, 4)],
    [{ keep: 'last' }, at(4, 6, 7)],
    [{ keep: 'least', by: age }, at(1, 2, 4)],
    [{ keep: 'greatest', by: age }, at(3, 4, 7)],
  ])('with %o keeps one of each key, in place', (options, expected) => {
    expectEverywhere(cars, limitedPerKey(colour, 1, options), expected);
  });
});

describe('extractFirst', () => {
  test('takes out the first match alone', () => {
    expectEverywhere(
      [1, 2, 3, 4, 5],
      extractFirst((n) => n > 2),
      { found: 3, rest: [1, 2, 4, 5] },
    );
    expectEverywhere(
      [1],
      extractFirst((n) => n > 2),
      { found: undefined, rest: [1] },
    );
  });

  test('takes out a match that is undefined', () => {
    expect(
      collect(
        [1, undefined, undefined],
        extractFirst((n) => !n),
      ).rest,
    ).toEqual([1, undefined]);
  });
});
