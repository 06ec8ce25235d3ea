import { collect, counting, Gatherer, gathering, stream, summing, windowFixed } from 'foldwise';
import { endless } from '../../collectors/test/runs.js';

const echo = { initializer: () => 0, integrator: (n, item, push) => (push(item), n + 1) };

describe.each([
  ['called', (gatherer, items) => [...Gatherer.of(gatherer)(items)]],
  ['collected', (gatherer, items) => collect(items, gathering(gatherer))],
  ['in a stream', (gatherer, items) => stream(items).gather(gatherer).toArray()],
  ['in a loop', (gatherer, items) => [...stream(items).gather(gatherer)]],
])('a gatherer, %s,', (_, run) => {
  test('may be a class that uses this', () => {
    class Every {
      #n = 2;
      initializer() {
        return this.#n - 2;
      }
      integrator(count, item, push) {
        if (count % this.#n === 0) push(item);
        return count + 1;
      }
      isDone(count) {
        return count > this.#n;
      }
      finisher(count, push) {
        push(count * this.#n);
      }
    }
    expect(run(new Every(), 'abcdef')).toEqual(['a', 'c', 6]);
  });

  test('gets the state, the item and push, and no more', () => {
    const integrator = jest.fn(echo.integrator);
    run({ ...echo, integrator }, ['a']);
    expect(integrator.mock.calls).toEqual([[0, 'a', expect.any(Function)]]);
  });

  test('may have no state, or keep a promise that was an item', () => {
    const stateless = { initializer() {}, integrator: (_, item, push) => void push(item) };
    expect(run(stateless, [1, undefined])).toEqual([1, undefined]);
    const previous = {
      initializer: () => null,
      integrator: (last, item, push) => (push(last), item),
    };
    const promise = Promise.resolve();
    expect(run(previous, [promise, 1])).toEqual([null, promise]);
  });

  test('that is done from the start reads nothing, and is finished', () => {
    const { source, counts } = endless();
    const done = { ...echo, isDone: () => true, finisher: (n, push) => push(n) };
    expect([run(done, source), counts.reads]).toEqual([[0], 0]);
  });

  test('can be changed by a spread', () => {
    const pairs = windowFixed(2, summing());
    expect(run({ ...pairs, finisher: undefined }, [1, 2, 3])).toEqual([3]);
    expect(run({ ...pairs, isDone: ({ count }) => count === 1 }, [1, 2, 3])).toEqual([1]);
  });

  test.each([
    [
      'forgets its return',
      { ...echo, integrator() {} },
      'integrator returned undefined. It must return the state: is a return missing?',
    ],
    ['is async', { ...echo, async integrator() {} }, 'integrator must be synchronous'],
    [
      'returns a promise',
      { ...echo, integrator: (n) => Promise.resolve(n) },
      'returned a promise, but must be synchronous',
    ],
    ['yields', { ...echo, *integrator() {} }, 'Call push in place of yield.'],
    ['has an async finisher', { ...echo, async finisher() {} }, 'finisher must be synchronous'],
    [
      'is a collector',
      counting(),
      'must be a gatherer, but got a collector. Wrap it, as running(c)',
    ],
    ['is a factory', windowFixed, 'but got the function windowFixed. If it is a factory, call it.'],
    ['is null', null, 'must be a gatherer, but got null'],
    ['has no initializer', { integrator: echo.integrator }, 'initializer must be a function'],
    [
      'has half a codec',
      { ...echo, codec: { encode() {} } },
      'codec must be an object with encode',
    ],
  ])('that %s gets an error that says so', (_, gatherer, message) => {
    expect(() => run(gatherer, [1])).toThrow(message);
  });
});

test('a gatherer given as a collector gets an error that says so', () => {
  expect(() => collect([], windowFixed(2))).toThrow(
    'but got a gatherer. Wrap it, as gathering(g).',
  );
});

test('a call reads only what is asked for, and closes the source', () => {
  const { source, counts } = endless();
  const pairs = windowFixed(2)(source);
  expect(counts.reads).toBe(0);
  const [first, second] = pairs;
  expect([first, second, counts]).toEqual([[0, 1], [2, 3], { reads: 4, closings: 1 }]);
});

test('a call sends an async source to streamAsync', () => {
  expect(() => windowFixed(2)((async function* () {})())).toThrow(/^Gatherer: .*streamAsync/);
});
