import {
  counting,
  countingBy,
  flatMapping,
  groupingBy,
  mapping,
  maxOf,
  summing,
  teeing,
  toArray,
} from '@foldwise/collectors';
import { collect, Collector } from '@foldwise/core';
import { adopt, Feeder, finish } from '@foldwise/core/internal';
import { CASES } from '../../collectors/test/cases.js';
import { exactly } from '../test/runner-contract.js';
import { unpack } from './pack.js';
import { layoutOf, packState, unpackState } from './states.js';

/** Collects the items with one collector, and sends the state to another. */
function send(items: unknown[], from, to = from) {
  const [sender, receiver] = [from, to].map((collector) => adopt('test', collector));
  const state = new Feeder(sender).addAll(sender.supplier(), items);
  const bytes = packState('test', sender, state, layoutOf(receiver));
  return { sent: unpack(bytes), result: finish(receiver, unpackState('test', receiver, bytes)) };
}

function outcomeOf(run: () => unknown) {
  try {
    return exactly(run());
  } catch (error) {
    return String(error);
  }
}

it.each(CASES)('$title arrives whole from the rows of a grouping', ({ collector, items }) => {
  const keyed = [...items, ...items].map((item, i) => ({ key: i % 3, item }));
  const row = teeing([counting(), mapping(({ item }) => item, collector()), counting()]);
  const report = groupingBy(({ key }) => key, row);
  expect(outcomeOf(() => send(keyed, report).result)).toBe(outcomeOf(() => collect(keyed, report)));
});

it('sends a grouping as its keys and one array of numbers, from under adapters and tees', () => {
  const collector = flatMapping((word: string) => word, teeing({ letters: countingBy() }));
  expect(send(['abba', 'c'], collector).sent).toEqual({
    columns: [{ keys: ['a', 'b', 'c'], cells: Float64Array.of(2, 2, 1), states: [] }],
  });
});

it('keeps what the cells set aside, and groupings inside groupings', () => {
  const items = [1e300, 1, 1e-300, 3, -1e300, NaN, -0, 1e100];
  const figures = teeing({ sum: summing(), last: maxOf(String), all: toArray() });
  const collector = groupingBy((x: number) => [x > 2], groupingBy(Number.isNaN, figures));
  expect(exactly(send(items, collector).result)).toBe(exactly(collect(items, collector)));
});

it('sends the stored form to a collector of the same shape and another layout', () => {
  const inCells = groupingBy((x: number) => x % 2, summing());
  const inObjects = groupingBy((x: number) => x % 2, Collector.of({ ...summing() }));
  for (const { sent, result } of [
    send([1, 2, 3], inCells, inObjects),
    send([1, 2, 3], inObjects, inCells),
  ]) {
    expect(Object.keys(sent)).toEqual(['stored']);
    expect(exactly(result)).toBe('Map(2) { 1 => 4, 0 => 2 }');
  }
});

it("names what cannot travel by its path in the stored form, not the columns'", () => {
  expect(() =>
    send(
      [1, () => {}],
      groupingBy((item) => typeof item),
    ),
  ).toThrow('test: state[1][1][0] cannot travel: it is a function');
});
