import fc from 'fast-check';
import { KeyTable } from '@foldwise/core/internal';
import { range } from '../../test/sources.js';
import { mix } from './triple-table.js';

/** A text that two keys share exactly when they are equal. */
function textOf(key) {
  if (key === null || typeof key !== 'object') return `${typeof key} ${JSON.stringify(`${key}`)}`;
  if (key instanceof Date) return `date ${key.getTime()}`;
  if (Array.isArray(key)) return `[${key.map(textOf)}]`;
  const names = Object.keys(key).sort();
  return `{${names.map((name) => `${name}: ${textOf(key[name])}`)}}`;
}

function expectSlots(keys) {
  const table = new KeyTable('test');
  const slots = new Map();
  const found = [];
  const expected = [];
  for (const key of keys) {
    const text = textOf(key);
    const before = slots.get(text) ?? -1;
    if (before < 0) slots.set(text, slots.size);
    found.push(table.find(key), table.slotOf(key));
    expected.push(before, slots.get(text));
  }
  expect(found).toEqual(expected);
}

const { key } = fc.letrec((tie) => ({
  key: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(0, -0, 1, -1, 2 ** 29, 2 ** 32, 0.5, NaN, 1n, '1', '', true, null, undefined),
    fc.constantFrom(0, 1, -1, 2 ** 30, NaN).map((time) => new Date(time)),
    fc.array(tie('key'), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom('a', 'b'), tie('key')),
  ),
}));

test('keys share a slot exactly when they are equal by value', () => {
  fc.assert(fc.property(fc.array(key, { maxLength: 200, size: 'max' }), expectSlots), {
    seed: 1,
    numRuns: 100,
  });
});

test.each([
  ['integers', (i) => i % 300],
  ['strings', (i) => ['__proto__', 'constructor', '7', 7, `${i % 50}`][i % 5]],
  ['pairs', (i) => [i % 30, `${i % 29}`]],
])('%s keep their slots once they recur enough to be cached', (_, keyAt) => {
  expectSlots(range(6000).map(keyAt));
});

test('keys with one hash stay apart', () => {
  // An array of three is encoded as 14, and then four times each member.
  const hashOf = (members) => members.reduce((hash, n) => mix(hash, n << 2), mix(0, 14));
  const start = hashOf([0, 0]);
  const other = range(1000).find((n) => (hashOf([0, n + 1]) ^ start) % 4 === 0) + 1;
  const colliding = [0, (hashOf([0, other]) ^ start) >> 2].map((last, i) => [0, i && other, last]);
  expect(hashOf(colliding[0])).toBe(hashOf(colliding[1]));
  expectSlots([...colliding, ...structuredClone(colliding).map((key) => [...key])]);

  const table = new KeyTable('test');
  for (const key of colliding) table.slotOf(key);
  table.dropLast();
  expect(colliding.map((key) => table.find(key))).toEqual([0, -1]);
});

test('many strings keep their slots once they are cached by their characters', () => {
  const alike = [
    '',
    '\0',
    'a',
    '\0a',
    'a\0',
    'é',
    'ǩ',
    'abcd',
    'abcde',
    'x'.repeat(12),
    'x'.repeat(13),
  ];
  const keys = [
    ...alike,
    7,
    ...range(33_000).map((i) => i.toString(36).padStart(i % 15, '-') + '.'),
  ];
  const table = new KeyTable('test');
  for (let round = 0; round < 7; round++) {
    expect(keys.filter((each, slot) => table.slotOf(each) !== slot)).toEqual([]);
  }
  expect(['7', 'b', 'abc'].map((each) => table.find(each))).toEqual([-1, -1, -1]);
});

test('dropping a composite key looks at no other key', () => {
  const table = new KeyTable('test');
  for (const n of range(100)) table.slotOf(n);
  const reads = jest.fn(Reflect.get);
  Object.assign(table, { keys: new Proxy(table.keys, { get: reads }) });
  table.slotOf([1, 2, 3]);
  table.dropLast();
  expect(reads.mock.calls.length).toBeLessThan(20);
  expect([table.hasComposites, table.find([1, 2, 3])]).toEqual([false, -1]);
});
