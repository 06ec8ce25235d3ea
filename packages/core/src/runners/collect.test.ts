import { collect, Collector } from '@foldwise/core';
import { count, failingAt, list, take, throwing } from '../../test/collectors.js';
import { asyncSource, naturals, nodeSource, syncSource } from '../../test/sources.js';
import { thenThrow, thrownBy, webSource } from '../../test/sources.js';

const error = new Error('mine');

test.each([
  ['an empty array', [], []],
  ['a frozen array', Object.freeze([1, null, undefined]), [1, null, undefined]],
  ['an array with holes', new Array(2), [undefined, undefined]],
  [
    'an array with its own iterator',
    Object.assign([1], { [Symbol.iterator]: () => [7].values() }),
    [7],
  ],
  ['a typed array', new Float64Array([1.5, 2]), [1.5, 2]],
  ['a string, by code point', 'a😀', ['a', '😀']],
  ['a Set', new Set([2, 1]), [2, 1]],
  ['a Map', new Map([['a', 1]]), [['a', 1]]],
])('reads %s', (_, source, items) => {
  expect(collect(source, list)).toStrictEqual(items);
});

test('does not close a source that ends by itself', () => {
  const { source, log } = syncSource([1, 2]);
  expect(collect(source, count)).toBe(2);
  expect(log).toEqual({ reads: 3, closes: 0 });
});

describe.each([0, 1, 3])('a collector that is done after %i items', (n) => {
  test('reads no more, and closes the source once', () => {
    const { source, log } = syncSource(naturals());
    expect(collect(source, take(n))).toHaveLength(n);
    expect(log).toEqual({ reads: n, closes: 1 });
  });

  test('reads no more of an array', () => {
    const items = Object.defineProperty([0, 1, 2, 3, 4], n, { get: throwing(error) });
    expect(collect(items, take(n))).toHaveLength(n);
  });
});

describe('errors', () => {
  test.each(['supplier', 'accumulator', 'isDone', 'finisher'])(
    'from the %s pass through as the same object',
    (member) => {
      const collector = Collector.of({ ...list, [member]: throwing(error) });
      expect(thrownBy(() => collect([1], collector))).toBe(error);
    },
  );

  test('from the accumulator close the source once', () => {
    const { source, log } = syncSource(naturals());
    expect(thrownBy(() => collect(source, failingAt(1, error)))).toBe(error);
    expect(log).toEqual({ reads: 2, closes: 1 });
  });

  test('from the source pass through, and it needs no closing', () => {
    const { source, log } = syncSource(thenThrow([1], error));
    expect(thrownBy(() => collect(source, list))).toBe(error);
    expect(log.closes).toBe(0);
  });

  test('from closing show after an early stop, but hide no earlier error', () => {
    const closing = new Error('closing');
    const source = {
      [Symbol.iterator]: () => ({ next: () => ({ value: 1 }), return: throwing(closing) }),
    };
    expect(thrownBy(() => collect(source, take(1)))).toBe(closing);
    expect(thrownBy(() => collect(source, failingAt(1, error)))).toBe(error);
  });
});

describe('bad arguments', () => {
  test.each([
    ['a promise', Promise.resolve([1])],
    ['an async iterable', asyncSource([1]).source],
    ['a Node stream', nodeSource([1]).source],
    ['a web stream', webSource([1]).source],
  ])('%s gets a TypeError that names collectAsync', (_, source) => {
    expect(() => collect(source, list)).toThrow(TypeError);
    expect(() => collect(source, list)).toThrow(/collectAsync/);
    expect(() => list(source)).toThrow(/collectAsync/);
  });

  test.each([
    [null, list, 'collect: the source must be iterable, but got null'],
    [{ a: 1 }, list, 'collect: the source must be iterable, but got {a: 1}'],
    [[], undefined, 'collect: the second argument must be a collector, but got undefined'],
    [[], take, 'but got the function take. If it is a factory, call it.'],
  ])('are shown: case %#', (source, collector, message) => {
    expect(() => collect(source, collector)).toThrow(message);
  });
});
