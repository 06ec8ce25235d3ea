import { canGenerate, freshLibrary, MANY } from '../../test/code-generation.js';
import { count, list, take } from '../../test/collectors.js';
import { naturals, range, syncSource } from '../../test/sources.js';

const items = range(MANY);

const countingIn = (step) => ({ supplier: () => 0, accumulator: (state) => state + step });

test('small inputs generate nothing, however often they come', async () => {
  const { attempts, collect, Collector } = await freshLibrary();
  const collector = Collector.of(count);
  for (let run = 0; run < 500; run++) expect(collect(range(100), collector)).toBe(100);
  expect(attempts).toEqual([]);
});

test('closures with one text share a loop, and stay distinct', async () => {
  const { attempts, collect } = await freshLibrary();
  const results = [1, 2, 3].map((step) => collect(items, countingIn(step)));
  expect(results).toEqual([MANY, 2 * MANY, 3 * MANY]);
  expect(attempts).toHaveLength(1);
});

test('a run inside a run of the same loop leaves the outer one alone', async () => {
  const { collect } = await freshLibrary();
  const summing = (value) => ({ supplier: () => 0, accumulator: (sum, n) => sum + value(n) });
  const inner = summing(() => 2);
  const outer = summing((n) => (n === 7 ? collect(items, inner) : 1));
  expect(collect(items, outer)).toBe(3 * MANY - 1);
});

test('callbacks with another text get a loop of their own', async () => {
  const { attempts, collect } = await freshLibrary();
  expect(collect(items, { supplier: () => 0, accumulator: (n) => n + 1 })).toBe(MANY);
  expect(collect(items, { supplier: () => 0, accumulator: (n) => n - 1 })).toBe(-MANY);
  expect(attempts).toHaveLength(canGenerate ? 2 : 1);
});

test('once a policy refuses, closures give the result and nothing is tried again', async () => {
  const { attempts, collect } = await freshLibrary(new EvalError('refused by policy'));
  expect(collect(items, countingIn(1))).toBe(MANY);
  expect(collect(items, list)).toEqual(items);
  expect(attempts).toHaveLength(1);
});

describe('a source of unknown length moves to generated code in mid-run', () => {
  test.each(['collect', 'collectAsync'])('in %s, with no item lost or repeated', async (runner) => {
    const library = await freshLibrary();
    const attemptsAt = [];
    function* source() {
      for (const item of items) {
        attemptsAt.push(library.attempts.length);
        yield item;
      }
    }
    expect(await library[runner](source(), list)).toEqual(items);
    expect([attemptsAt[100], attemptsAt.at(-1)]).toEqual([0, 1]);
  });

  test('and still stops early', async () => {
    const { attempts, collect } = await freshLibrary();
    const { source, log } = syncSource(naturals());
    expect(collect(source, take(MANY))).toEqual(items);
    expect(log).toEqual({ reads: MANY, closes: 1 });
    expect(attempts).toHaveLength(1);
  });

  test('and keeps a primitive state in a live run', async () => {
    const { accumulate, attempts } = await freshLibrary();
    const live = accumulate(count);
    live.add('first');
    expect(attempts).toHaveLength(0);
    items.forEach(live.add);
    expect([live.result(), attempts.length]).toEqual([MANY + 1, 1]);
  });
});
