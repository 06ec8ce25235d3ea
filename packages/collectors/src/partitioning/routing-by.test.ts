import { accumulate, collect, counting, first, routingBy, toArray } from 'foldwise';
import { expectEverywhere } from '../../test/runs.js';

const n = counting();

test('takes numbers, booleans and any name as the value', () => {
  const items = [404, true, '__proto__', 404].map((kind) => ({ kind }));
  const branches = { 404: n, true: n, false: n, ['__proto__']: n };
  expectEverywhere(items, routingBy('kind', branches), {
    404: 2,
    true: 1,
    false: 0,
    ['__proto__']: 1,
  });
});

test.each([
  [{ kind: 'b' }, '"b"'],
  [{ kind: 'toString' }, '"toString"'],
  [{ kind: ['a'] }, '["a"]'],
  [{}, 'undefined'],
  [null, 'undefined'],
])('names the value of %p, which has no branch', (item, shown) => {
  const run = accumulate(routingBy('kind', { a: toArray() }));
  expect(() => run.add(item)).toThrow(RangeError);
  expect(() => run.add(item)).toThrow(
    `routingBy: an item's "kind" is ${shown}, but the branches are ["a"]`,
  );
  expect(run.result()).toEqual({ a: [] });
});

test('reads the field once for an item, and stops when every branch is done', () => {
  let reads = 0;
  const items = [...'bbaab'].map((kind) => ({
    get kind() {
      reads++;
      return kind;
    },
  }));
  const { a, b } = collect(items, routingBy('kind', { a: first(), b: first() }));
  expect(reads).toBe(3);
  expect([items.indexOf(a), items.indexOf(b)]).toEqual([2, 0]);
});
