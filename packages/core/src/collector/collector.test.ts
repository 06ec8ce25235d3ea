import { accumulate, collect, collectAsync, Collector, collectPartitions } from '@foldwise/core';
import { count, list, take } from '../../test/collectors.js';

class Joiner {
  #separator;
  characteristics = new Set(['SHORT_CIRCUIT']);
  codec = {
    mark: '|',
    encode(state) {
      return state.join(this.mark);
    },
    decode(data) {
      return data.split(this.mark);
    },
  };
  constructor(separator, limit) {
    this.#separator = separator;
    this.limit = limit;
  }
  supplier() {
    return this.clip([]);
  }
  accumulator(state, item) {
    return this.clip([...state, item]);
  }
  combiner(left, right) {
    return this.clip([...left, ...right]);
  }
  finisher(state) {
    return state.join(this.#separator);
  }
  isDone(state) {
    return state.length === this.limit;
  }
  clip(state) {
    return state.slice(0, this.limit);
  }
}

describe('a class that uses this', () => {
  test('works in every runner', async () => {
    const joiner = new Joiner('-', 3);
    expect(collect('abcd', joiner)).toBe('a-b-c');
    expect(await collectAsync('abcd', joiner)).toBe('a-b-c');
    expect(await collectPartitions(['ab', 'cd'], joiner)).toBe('a-b-c');
    const live = accumulate(joiner);
    live.addAll('abcd');
    expect(live.result()).toBe('a-b-c');
  });

  test('gets members that work detached from Collector.of', () => {
    const { supplier, accumulator, combiner, finisher, isDone, codec } = {
      ...Collector.of(new Joiner('-', 2)),
    };
    const { encode, decode } = codec;
    const state = combiner(accumulator(supplier(), 'a'), decode('b|c'));
    expect([finisher(state), isDone(state), encode(state)]).toEqual(['a-b', true, 'a|b']);
  });

  test('keeps two instances apart', () => {
    const results = [new Joiner('-', 2), new Joiner('+', 3)].map((c) => collect([1, 2, 3, 4], c));
    expect(results).toEqual(['1-2', '1+2+3']);
  });
});

describe('a collector from Collector.of', () => {
  test('is callable, and ignores further arguments', () => {
    expect(list(new Set([1, 2]))).toEqual([1, 2]);
    expect([[1, 2], [], [3]].map(count)).toEqual([2, 0, 1]);
  });

  test('starts each run afresh', () => {
    expect([list([1]), list([2])]).toEqual([[1], [2]]);
  });

  test('spreads to its public members alone', () => {
    expect(new Set(Reflect.ownKeys({ ...count }))).toEqual(
      new Set(['supplier', 'accumulator', 'combiner', 'finisher', 'characteristics']),
    );
  });

  test('can be returned from an async function', async () => {
    expect(await (async () => count)()).toBe(count);
  });

  test('gives its accumulator the state and the item alone', () => {
    const accumulator = jest.fn((state) => state);
    collect(['a'], Collector.of({ supplier: () => 0, accumulator }));
    expect(accumulator.mock.calls).toEqual([[0, 'a']]);
  });
});

describe.each([
  ['Collector.of', (members) => Collector.of(members)],
  ['a plain object', (members) => members],
  ['a function', (members) => Object.assign(() => {}, members)],
])('a wrapper made by spreading into %s', (_, wrap) => {
  test('runs its own accumulator, and keeps the early stop', () => {
    const inner = take(2);
    const doubled = wrap({ ...inner, accumulator: (state, n) => inner.accumulator(state, 2 * n) });
    expect(collect([1, 2, 3], doubled)).toEqual([2, 4]);
    expect(collect([1, 2, 3], inner)).toEqual([1, 2]);
  });

  test('runs its own supplier', () => {
    expect(collect([1, 2], wrap({ ...count, supplier: () => 10 }))).toBe(12);
  });

  test('runs its own isDone', () => {
    const shorter = wrap({ ...take(3), isDone: (state) => state.length > 0 });
    expect(collect([1, 2, 3], shorter)).toEqual([1]);
  });

  test('runs its own combiner', async () => {
    const marked = wrap({ ...list, combiner: (left, right) => [...left, '|', ...right] });
    expect(await collectPartitions([[1], [2]], marked)).toEqual([1, '|', 2]);
  });

  test('runs its own finisher, though the inner collector is IDENTITY_FINISH', () => {
    expect(collect([1, 2], wrap({ ...count, finisher: (n) => `${n} items` }))).toBe('2 items');
  });
});

describe('a forgotten return', () => {
  const forgetful = Collector.of({ ...list, accumulator: (state, item) => void state.push(item) });
  const message = /the accumulator returned undefined.*return missing/;

  test('in an accumulator is a TypeError that says so, in every runner', async () => {
    expect(() => collect([1], forgetful)).toThrow(TypeError);
    expect(() => collect([1], forgetful)).toThrow(message);
    expect(() => accumulate(forgetful).add(1)).toThrow(message);
    await expect(collectAsync([1], forgetful)).rejects.toThrow(message);
    await expect(collectPartitions([[1]], forgetful)).rejects.toThrow(message);
  });

  test('in a combiner is a TypeError that says so', async () => {
    const collector = { ...list, combiner: () => {} };
    await expect(collectPartitions([[1], [2]], collector)).rejects.toThrow(
      /the combiner returned undefined/,
    );
  });

  test('is not suspected of a state that was undefined already', () => {
    const firstEven = Collector.of({
      supplier: () => undefined,
      accumulator: (state, n) => state ?? (n % 2 === 0 ? n : undefined),
    });
    expect([firstEven([1, 3]), firstEven([1, 4, 6])]).toEqual([undefined, 4]);
  });
});

test.each([
  [undefined, /the argument must be an object.*got undefined/],
  [{ ...count, supplier: [] }, /supplier must be a function, but got \[\]/],
  [{ supplier: () => 0 }, /accumulator must be a function, but got undefined/],
  [{ ...count, accumulator: async (n) => n }, /accumulator must be synchronous/],
  [{ ...count, combiner: null }, /combiner must be a function, but got null/],
  [{ ...count, finisher: 'sum' }, /finisher must be a function, but got "sum"/],
  [{ ...count, isDone: true }, /isDone must be a function, but got true/],
  [{ ...count, codec: { encode: String } }, /codec must be an object with encode and decode/],
  [{ ...count, characteristics: 'UNORDERED' }, /characteristics must be an array or a set/],
  [{ ...count, characteristics: ['ORDERED'] }, /must be one of .*but got "ORDERED"/],
  [{ ...count, characteristics: ['SHORT_CIRCUIT'] }, /isDone must be a function when SHORT_CIR/],
])('Collector.of refuses bad members: case %#', (spec, message) => {
  expect(() => Collector.of(spec)).toThrow(TypeError);
  expect(() => Collector.of(spec)).toThrow(/^Collector\.of: /);
  expect(() => Collector.of(spec)).toThrow(message);
});
