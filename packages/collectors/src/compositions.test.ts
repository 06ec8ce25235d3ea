import { findNotPlain } from '@foldwise/checks';
import { accumulate, collect, collectPartitions, configure } from '@foldwise/core';
import { decodeState, encodeState } from '@foldwise/core/internal';
import { assertCollector } from '@foldwise/testing';
import fc from 'fast-check';
import { ROWS } from '../test/cases/case.js';
import { compositions } from '../test/compositions.js';
import { expectSame } from '../test/expect-same.js';

const parts = fc.array(fc.array(fc.constantFrom(...ROWS), { maxLength: 6 }), { maxLength: 6 });
const splittable = compositions(4).filter(
  ({ collector }) => !collector.characteristics.has('SEQUENTIAL'),
);
const RUNS = { seed: 1, numRuns: 300 };

afterEach(() => configure({ compile: true }));

describe.each([
  ['closures', false],
  ['generated code, where it is allowed', true],
])('a random composition on %s', (_, compile) => {
  beforeEach(() => configure({ compile }));

  test('equals plain array code over an array, an iterator and a live run', () => {
    const holds = fc.property(compositions(4), parts, ({ collector, oracle }, batches) => {
      const rows = batches.flat();
      expectSame(collect(rows, collector), oracle(rows));
      expectSame(collect(rows.values(), collector), oracle(rows));

      const live = accumulate(collector);
      const snapshots = batches.map((batch) => (live.addAll(batch), live.result()));
      expectSame(
        snapshots,
        batches.map((_, i) => oracle(batches.slice(0, i + 1).flat())),
      );
    });
    fc.assert(holds, RUNS);
  });

  test('equals plain array code when it is split', async () => {
    const holds = fc.asyncProperty(splittable, parts, async ({ collector, oracle }, batches) => {
      expectSame(await collectPartitions(batches, collector), oracle(batches.flat()));
    });
    await fc.assert(holds, RUNS);
  });
});

test('a random composition equals plain array code when its states travel and merge in any tree', () => {
  const holds = fc.property(
    splittable,
    parts,
    fc.infiniteStream(fc.nat()),
    ({ collector, oracle }, batches, choices) => {
      const sent = (state) => {
        const data = encodeState(collector, state);
        expect(findNotPlain(data)).toBeUndefined();
        return decodeState(collector, structuredClone(data));
      };
      const add = (state, row) => collector.accumulator(state, row);
      const states = [[], ...batches].map((rows) => sent(rows.reduce(add, collector.supplier())));
      while (states.length > 1) {
        const at = choices.next().value % (states.length - 1);
        states.splice(at, 2, sent(collector.combiner(states[at], states[at + 1])));
      }
      expectSame(collector.finisher(states[0]), oracle(batches.flat()));
    },
  );
  fc.assert(holds, RUNS);
});

test.each(
  fc.sample(compositions(3), { seed: 1, numRuns: 12 }).map((model) => [String(model), model]),
)('%s is lawful, and the characteristics that it derives are true', (_, { collector, oracle }) => {
  assertCollector(collector, { items: ROWS.slice(0, 4), oracle, portable: true, runs: 0, seed: 1 });
});
