import {
  accumulate,
  collect,
  groupingBy,
  partitioningBy,
  reducing,
  running,
  stream,
  teeing,
} from 'foldwise';
import { inParts, range, stateOf } from '../../test/runs.js';

let warn;
beforeEach(() => (warn = jest.spyOn(console, 'warn').mockImplementation(() => {})));
afterEach(() => warn.mockRestore());

const isOdd = (n) => n % 2 === 1;
const addInPlace = (total, n) => ((total.n += n), total);
const sharing = () => reducing({ n: 0 }, addInPlace);

function expectOneWarning() {
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/^reducing: .*Collector\.of/)]]);
}

class Tally {
  n = 0;
}

describe('reducing warns once if op changes an identity', () => {
  test('that groups share, and leaves the result as it was', () => {
    const collector = groupingBy(isOdd, sharing());
    expect([...collect([1, 2, 3], collector).values()]).toEqual([{ n: 6 }, { n: 6 }]);
    collect([1, 2, 3], collector);
    expectOneWarning();
  });

  test.each([
    ['both sides of a partition use', () => collect([1, 2], partitioningBy(isOdd, sharing()))],
    ['an empty side gives', () => collect([1], partitioningBy(isOdd, sharing()))],
    [
      'an included group gives',
      () => collect([1], groupingBy(isOdd, sharing(), { include: [false] })),
    ],
    ['the parts of a run use', () => inParts([[1], [2]], sharing())],
    ['a thread uses, with no result', () => stateOf([1, 2], groupingBy(isOdd, sharing()))],
    ['`running` gives for each item', () => [...running(sharing())([1, 2])]],
    ['`running` gives, from a later item on', () => [...running(sharing())([0, 0, 0, 2])]],
    ['`running` gives inside a tee', () => [...running(teeing([sharing()]))([1, 2])]],
    ['a later run uses', () => [[1], [0]].map(sharing())],
    ['a later empty run gives', () => [[1], []].map(sharing())],
    [
      'many groups use, only at the last item',
      () =>
        collect(
          [...range(3000), 5.5],
          groupingBy(
            Math.floor,
            reducing({ n: 0 }, (total, n) => addInPlace(total, n % 1)),
          ),
        ),
    ],
  ])('that %s', (_, run) => {
    run();
    expectOneWarning();
  });

  test.each([
    ['an array', [], (all, n) => all.push(n)],
    ['a Set', new Set(), (all, n) => all.add(n)],
    ['a Map', new Map([['n', 0]]), (all, n) => all.set('n', n)],
    ['a Date', new Date(0), (date, n) => date.setTime(n)],
    ['a typed array', new Float64Array(500), (bins, n) => (bins[499] += n)],
    ['an instance', new Tally(), addInPlace],
    ['a nested object', { by: { all: [] } }, ({ by }, n) => by.all.push(n)],
    ['an empty object', {}, (seen, n) => (seen[n] = undefined)],
  ])('that is %s', (_, identity, change) => {
    collect(
      [1, 2],
      groupingBy(
        isOdd,
        reducing(identity, (left, n) => (change(left, n), left)),
      ),
    );
    expectOneWarning();
  });

  test('and returns a copy', () => {
    collect(
      [1, 2],
      groupingBy(
        isOdd,
        reducing({ n: 0 }, (left, n) => ({ ...addInPlace(left, n) })),
      ),
    );
    expectOneWarning();
  });
});

describe('reducing is silent', () => {
  afterEach(() => expect(warn).not.toHaveBeenCalled());

  test('about one run that changes its seed', () => {
    const seed = { n: 0 };
    expect(stream([1, 2]).reduce(seed, addInPlace)).toBe(seed);
    expect(collect([3], reducing(seed, addInPlace))).toBe(seed);
    expect(seed).toEqual({ n: 6 });
    expect(collect([1, 3], groupingBy(isOdd, sharing())).get(true)).toEqual({ n: 4 });
  });

  test('about a seed that cannot all be read', () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    expect(collect([1, 2], reducing({ n: 0, proxy }, addInPlace)).n).toBe(3);
  });

  test('about a running result that op makes anew', () => {
    const joined = reducing([], (left, right) => left.concat(right));
    expect([...running(joined)([[1], [2]])]).toEqual([[1], [1, 2]]);
  });

  test('about a live result that is read again', () => {
    const live = accumulate(sharing());
    expect([1, 2, 3].map((n) => [live.result().n, live.add(n)][0])).toEqual([0, 1, 3]);
  });

  test('where op only returns the identity, which an empty run gives too', () => {
    const seed = {
      n: 5,
      missing: NaN,
      get noise() {
        return Math.random();
      },
    };
    seed.self = seed;
    const greater = reducing(seed, (left, right) => (right.n > left.n ? right : left));
    expect(collect([], greater)).toBe(seed);
    const result = collect(
      [{ n: 1 }, { n: 8 }],
      groupingBy(({ n }) => n, greater),
    );
    expect([result.get(1) === seed, result.get(8)]).toEqual([true, { n: 8 }]);
  });

  test('where the caller changes the identity between runs', () => {
    const seed = [];
    const joined = reducing(seed, (left, right) => left.concat(right));
    expect(joined([[1]])).toEqual([1]);
    seed.push(0);
    expect(joined([[1]])).toEqual([0, 1]);
  });
});
