import {
  anyMatch,
  collect,
  counting,
  first,
  head,
  otherwise,
  routing,
  summing,
  teeing,
  when,
} from 'foldwise';
import { expectEverywhere } from '../../test/runs.js';

test('gives a merge of two, a record or a tuple', () => {
  expectEverywhere(
    [2, 4],
    teeing(summing(), counting(), (sum, count) => sum / count),
    3,
  );
  expectEverywhere([2, 4], teeing({ sum: summing(), first: first() }), { sum: 6, first: 2 });
  expectEverywhere([2, 4], teeing([summing(), first()]), [6, 2]);
});

test('reads on for one branch when another is done', () => {
  const test = jest.fn((n) => n > 0);
  expect(collect([1, 2, 3], teeing([anyMatch(test), counting()]))).toEqual([true, 3]);
  expect(test).toHaveBeenCalledTimes(1);
});

test('gives one collector a state for each of its branches', () => {
  const two = head(2);
  expectEverywhere([1, 2, 3], teeing([two, two]), [
    [1, 2],
    [1, 2],
  ]);
});

test.each([
  ['teeing', teeing, counting()],
  ['routing', routing, when(0, counting())],
])('%s takes any name for a branch', (_, factory, branch) => {
  const names = ['__proto__', 'constructor', 'toString', '"]; throw 1; //', Symbol('s')];
  const result = collect([], factory(Object.fromEntries(names.map((name) => [name, branch]))));
  expect(Reflect.ownKeys(result)).toEqual(names);
  expect(names.map((name) => result[name])).toEqual([0, 0, 0, 0, 0]);
  expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
});

test('is not changed by a later change to its argument', () => {
  const branches = { count: counting() };
  const routes = { count: otherwise(counting()) };
  const both = teeing([teeing(branches), routing(routes)]);
  branches.extra = routes.extra = summing();
  expect(collect([5], both)).toEqual([{ count: 1 }, { count: 1 }]);
});

test('takes no branches, or very many', () => {
  expectEverywhere([1], teeing({}), {});
  expectEverywhere([1], teeing([]), []);
  expect(collect([1, 2], teeing(Array.from({ length: 2000 }, counting)))).toEqual(
    Array(2000).fill(2),
  );
});
