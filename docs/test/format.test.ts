import assert from 'node:assert/strict';
import { test } from 'node:test';
import { format } from '../site/format.js';

test('writes each kind of value so that no two are confused', () => {
  class Money {
    cents = 5;
  }
  const values = [1, '1', 1n, -0, null, undefined, new Date(0), new Date(NaN), "it's\n", {}, []];
  assert.equal(
    format(values, { width: Infinity }),
    "[1, '1', 1n, -0, null, undefined, 1970-01-01T00:00:00.000Z, Invalid Date, 'it\\'s\\n', {}, []]",
  );
  assert.equal(
    format([new Money(), new Set([1]), Uint8Array.of(2), { 'a b': 1 }], { width: Infinity }),
    "[Money { cents: 5 }, Set { 1 }, Uint8Array [2], { 'a b': 1 }]",
  );
});

test('breaks a long value over lines, and fills lines with short members', () => {
  const value = new Map([[['k', 1], { ids: [100, 200, 300, 400, 500], n: 5 }]]);
  assert.equal(
    format(value, { width: 22 }),
    `Map {
  ['k', 1] => {
    ids: [
      100, 200, 300,
      400, 500
    ],
    n: 5
  }
}`,
  );
});

test('tells a cycle from a value that occurs twice', () => {
  const shared = [1];
  const cyclic: unknown[] = [shared, shared];
  cyclic.push(cyclic);
  assert.equal(format(cyclic), '[[1], [1], [Circular]]');
});

test('says how many members it leaves out', () => {
  assert.equal(format([1, 2, 3], { maxMembers: 1 }), '[1, ... 2 more]');
});
