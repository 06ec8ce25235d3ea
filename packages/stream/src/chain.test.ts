import fc from 'fast-check';
import {
  accumulate,
  collect,
  Gatherer,
  gathering,
  groupingBy,
  head,
  stream,
  streamAsync,
  toArray,
} from 'foldwise';
import { groups, mapOf } from '../../collectors/test/plain.js';
import { asyncSource, syncSource } from '../../core/test/sources.js';
import { GATHERERS, STEPS } from '../test/steps.js';

const numbers = fc.array(fc.nat(30), { maxLength: 20, size: 'max' });
const GATHERS = GATHERERS.map(([gatherer, plain]) => [(s) => s.gather(gatherer), plain]);
const chains = fc.array(fc.constantFrom(...STEPS, ...GATHERS), { maxLength: 5 });
const gatherers = fc.array(fc.constantFrom(...GATHERERS), { minLength: 1, maxLength: 3 });

const chained = (start, steps) => steps.reduce((s, [step]) => step(s), start);
const plainly = (items, steps) => steps.reduce((a, [, step]) => step(a), items);

/** Loops as far as `limit` items. `for await` also takes a sync stream. */
async function looped(chain, limit = Infinity) {
  const items = [];
  for await (const item of chain) if (items.push(item) >= limit) break;
  return items;
}

test('a chain equals the array code, collected or iterated', () => {
  const property = fc.property(numbers, chains, (items, steps) => {
    const [chain, expected] = [chained(stream(items), steps), plainly(items, steps)];
    expect(chain.toArray()).toEqual(expected);
    expect([...chain]).toEqual(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('an async chain equals the array code, collected or iterated', async () => {
  const property = fc.asyncProperty(numbers, chains, async (items, steps) => {
    const chain = () => chained(streamAsync(asyncSource(items).source), steps);
    const expected = plainly(items, steps);
    expect(await chain().toArray()).toEqual(expected);
    expect(await looped(chain())).toEqual(expected);
  });
  await fc.assert(property, { seed: 2, numRuns: 200 });
});

test.each([
  ['stream', stream, syncSource],
  ['streamAsync', streamAsync, asyncSource],
])('a loop over %s reads what a limit does, and closes what it leaves', async (_, start, open) => {
  const limits = fc.integer({ min: 1, max: 4 });
  const property = fc.asyncProperty(numbers, chains, limits, async (items, steps, n) => {
    const [pulled, pushed] = [open(items), open(items)];
    const expected = plainly(items, steps).slice(0, n);
    expect(await looped(chained(start(pulled.source), steps).limit(n), n)).toEqual(expected);
    expect(await chained(start(pushed.source), steps).limit(n).toArray()).toEqual(expected);
    // Only a loop sees through a sort to a later `limit(0)`.
    if (pulled.log.reads > 0) expect(pulled.log).toEqual(pushed.log);
    expect(pulled.log.closes).toBe(pulled.log.reads > items.length ? 0 : 1);
  });
  await fc.assert(property, { seed: 3, numRuns: 150 });
});

test('called gatherers equal the array code', () => {
  const property = fc.property(numbers, gatherers, (items, steps) => {
    const outputs = steps.reduce((source, [gatherer]) => Gatherer.of(gatherer)(source), items);
    expect([...outputs]).toEqual(plainly(items, steps));
  });
  fc.assert(property, { seed: 4, numRuns: 200 });
});

test('gathering inside a group equals the array code after every item', () => {
  const key = (n) => n % 3;
  const limits = fc.constantFrom(0, 2, Infinity);
  const property = fc.property(numbers, gatherers, limits, (items, steps, n) => {
    const end = n === Infinity ? toArray() : head(n);
    const report = groupingBy(
      key,
      steps.reduceRight((inner, [g]) => gathering(g, inner), end),
    );
    const expectedAt = (count) =>
      mapOf(groups(items.slice(0, count), key), (group) => plainly(group, steps).slice(0, n));
    const live = accumulate(report);
    const results = items.map((item) => (live.add(item), live.result()));
    expect(results).toEqual(items.map((_, i) => expectedAt(i + 1)));
    expect(collect(items, report)).toEqual(expectedAt(items.length));
  });
  fc.assert(property, { seed: 5, numRuns: 150 });
});
