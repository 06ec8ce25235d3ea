import { Collector } from '@foldwise/core';
import { checkCollector } from './index.js';

function touching(change) {
  return Collector.of({ supplier: () => 0, accumulator: (n, item) => (change(item), n + 1) });
}

class Account {
  #balance = 5;
  get balance() {
    return this.#balance;
  }
  set balance(balance) {
    this.#balance = balance;
  }
}

test.each([
  ['sets a field', () => ({ n: 1 }), (item) => item.n++],
  ['adds a field', () => ({ n: 1 }), (item) => (item.seen = true)],
  ['deletes a field', () => ({ a: 1, b: 2 }), (item) => delete item.a],
  ['reverses an array, which twice would undo', () => [1, 2], (item) => item.reverse()],
  ['grows a nested array', () => ({ tags: [['a']] }), (item) => item.tags[0].push('b')],
  ['drains an array', () => [1, 2], (item) => item.splice(0)],
  ['changes a value in a Map', () => new Map([['k', { n: 1 }]]), (item) => item.get('k').n++],
  ['clears a Map', () => new Map([['k', 1]]), (item) => item.clear()],
  ['deletes from a Set', () => new Set([1, 2]), (item) => item.delete(1)],
  ['moves a Date', () => new Date(0), (item) => item.setTime(5)],
  ['sorts a typed array', () => Float64Array.of(2, 1), (item) => item.sort()],
])('reports a collector that %s, and leaves the item as it was', (_, make, change) => {
  const item = make();
  expect(checkCollector(touching(change), { items: [item] })).toMatchObject({
    law: 'items',
    items: [make()],
    message: expect.stringContaining('the accumulator changes an item'),
  });
  expect(item).toStrictEqual(make());
  expect(Object.keys(item)).toEqual(Object.keys(make()));
});

test('reports and undoes a change deep inside a large item', () => {
  const make = () => Array.from({ length: 50 }, () => [0]);
  const item = make();
  expect(
    checkCollector(
      touching((rows) => rows[49][0]++),
      { items: [item] },
    ).law,
  ).toBe('items');
  expect(item).toEqual(make());
});

test('restores a private field through its setter', () => {
  const account = new Account();
  const result = checkCollector(
    touching((item) => item.balance--),
    { items: [account] },
  );
  expect(result.message).toMatch(/Account \{ balance: 5 \}[^]*Account \{ balance: 4 \}/);
  expect(account.balance).toBe(5);
});

test('reports a combiner that changes an item which became the state', () => {
  const items = [{ n: 1 }, { n: 2 }];
  const total = Collector.of({
    supplier: () => null,
    accumulator: (state, item) => (state ? { n: state.n + item.n } : item),
    combiner: (left, right) => (left && right ? ((left.n += right.n), left) : (left ?? right)),
  });
  expect(checkCollector(total, { items }).message).toContain('the combiner changes an item');
  expect(items).toEqual([{ n: 1 }, { n: 2 }]);
});

test('reports a change that needs a long input, and one that is followed by a throw', () => {
  const items = [{ n: 1 }];
  const late = Collector.of({
    supplier: () => 0,
    accumulator: (n, item) => (n === 9 && item.n++, n + 1),
  });
  expect(checkCollector(late, { items }).items).toHaveLength(10);
  const throwing = touching((item) => (item.n = item.missing).toString());
  expect(checkCollector(throwing, { items }).law).toBe('items');
  expect(items).toEqual([{ n: 1 }]);
});

test('blames an oracle that changes an item, and undoes the change', () => {
  const items = [{ n: 1 }];
  const oracle = (all) => all.map((item) => item.n++).length;
  expect(() => checkCollector(touching(String), { items, oracle })).toThrow(
    'checkCollector: the oracle changed one of the items [{ n: 1 }]',
  );
  expect(items).toEqual([{ n: 1 }]);
});
