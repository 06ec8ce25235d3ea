import { collect } from '@foldwise/core';
import { CASES } from '../../collectors/test/cases.js';
import { exactly, range } from './runner-contract.js';

type Run = (partitions: unknown[][], title: string) => Promise<unknown>;

/** The result, or the error where that is the right answer, as for two items in `onlyOne`. */
const outcomeOf = async (run: () => unknown) => {
  try {
    return { result: await run() };
  } catch ({ name, message }) {
    return { name, message };
  }
};

/** Runs every built-in collector's cases through `cases-job.ts`, against the sequential run. */
export function testBuiltInCollectors(run: Run) {
  it.each(CASES.filter(({ collector }) => !collector().characteristics.has('SEQUENTIAL')))(
    '$title gives the sequential result',
    async ({ title, collector, items, equals }) => {
      // More partitions than one merge takes, of 0 to 3 items, in which the items repeat.
      const many = range(11).map((i) =>
        range(i % 4).map((j) => items[(3 * i + j * j) % items.length]),
      );
      const splits = [many, items.map((item) => [item]), [[], items.slice(0, 1)]];
      const outcomes = await Promise.all(splits.map((split) => outcomeOf(() => run(split, title))));
      for (const [i, actual] of outcomes.entries()) {
        const expected = await outcomeOf(() => collect(splits[i].flat(), collector()));
        if (equals) expect(equals(actual.result, expected.result)).toBe(true);
        else expect(exactly(actual)).toBe(exactly(expected));
      }
    },
  );
}
