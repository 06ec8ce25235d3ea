import { flatMapping, toArray } from '@foldwise/collectors';
import { accumulate, collect, collectAsync, collectPartitions } from '@foldwise/core';
import { BLOCKS } from '@foldwise/core/internal';
import { stream, streamAsync } from '@foldwise/stream';
import { count, failingAt, take } from '../../core/test/collectors.js';
import { asyncSource, syncSource, thenThrow } from '../../core/test/sources.js';

const error = new Error('mine');
const BLOCKS_OF_ITEMS = [[0, 1, 2], [], [3, 4], [5]];

/** A source whose items can be had through its blocks alone. */
function inBlocks(open, blocks) {
  const { source, log } = open(blocks);
  const iterator = open === syncSource ? Symbol.iterator : Symbol.asyncIterator;
  const refuse = () => {
    throw new Error('iterated');
  };
  return { source: { [BLOCKS]: () => source, [iterator]: refuse }, log };
}

function addAll(source, collector) {
  const run = accumulate(collector);
  run.addAll(source);
  return run.result();
}

const RUNNERS = [
  ['collect', syncSource, collect],
  ['addAll', syncSource, addAll],
  [
    'flatMapping',
    syncSource,
    (source, c) =>
      collect(
        [0],
        flatMapping(() => source, c),
      ),
  ],
  ['stream', syncSource, (source, c) => stream(source).collect(c)],
  ...[syncSource, asyncSource].flatMap((open) => [
    [`collectAsync of a ${open.name}`, open, collectAsync],
    [`collectPartitions of a ${open.name}`, open, (source, c) => collectPartitions([source], c)],
    [`streamAsync of a ${open.name}`, open, (source, c) => streamAsync(source).collect(c)],
  ]),
];

describe.each(RUNNERS)('%s', (_, open, runner) => {
  const run = async (source, collector) => runner(source, collector);

  test('takes the items of every block', async () => {
    const { source } = inBlocks(open, BLOCKS_OF_ITEMS);
    expect(await run(source, toArray())).toEqual([0, 1, 2, 3, 4, 5]);
  });

  test('stops within a block, and closes the blocks', async () => {
    const { source, log } = inBlocks(open, BLOCKS_OF_ITEMS);
    expect(await run(source, take(4))).toEqual([0, 1, 2, 3]);
    expect(log).toEqual({ reads: 3, closes: 1 });
  });

  test('does not meet an error that lies after its last item', async () => {
    const { source } = inBlocks(open, thenThrow([[0, 1]], error));
    expect(await run(source, take(2))).toEqual([0, 1]);
  });

  test('closes the blocks when the accumulator throws', async () => {
    const { source, log } = inBlocks(open, BLOCKS_OF_ITEMS);
    await expect(run(source, failingAt(1, error))).rejects.toBe(error);
    expect(log).toEqual({ reads: 1, closes: 1 });
  });
});

test.each([syncSource, asyncSource])('a timer aborts endless blocks: case %#', async (open) => {
  function* endless() {
    for (;;) yield [1, 2, 3];
  }
  const { source, log } = inBlocks(open, endless());
  const controller = new AbortController();
  setTimeout(() => controller.abort(error));
  await expect(collectAsync(source, count, { signal: controller.signal })).rejects.toBe(error);
  expect(log.closes).toBe(1);
});
