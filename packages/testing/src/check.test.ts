import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { Collector } from '@foldwise/core';
import fc from 'fast-check';
import { list } from '../test/homemade.js';
import { assertCollector, checkCollector } from './index.js';

const lawful = Collector.of(list);
const backwards = Collector.of({ ...list, combiner: (left, right) => [...right, ...left] });

describe('a report', () => {
  test('gives the law, the input, the split, both results, the seed and the cause', () => {
    expect(checkCollector(backwards, { items: [1, 2, 3], seed: 7 })).toEqual({
      ok: false,
      law: 'split',
      items: [1, 2],
      seed: 7,
      message: [
        'The collector breaks the law "split": every split must give the result of one run.',
        '',
        '  items:    [1, 2]',
        '  split:    [1] | [2]',
        '  expected: [1, 2]',
        '  actual:   [2, 1]',
        '  differs:  result[0] is 2, not 1',
        '  seed:     7',
        '',
        'Likely cause: the combiner puts right before left, or lets right win a tie or a key that both hold.',
      ].join('\n'),
    });
  });

  test('is the same for the seed that it names, and seeds draw different inputs', () => {
    const items = fc.nat().map((id) => ({ id }));
    const first = checkCollector(backwards, { items });
    expect(checkCollector(backwards, { items, seed: first.seed })).toEqual(first);
    const [one, two] = [1, 2].map((seed) => checkCollector(backwards, { items, seed }).items);
    expect(one).not.toEqual(two);
  });

  test('shrinks the items of an arbitrary, and not just their number', () => {
    const picky = Collector.of({
      ...list,
      combiner: (a, b) => [...a, ...b.filter((n) => n < 500)],
    });
    expect(checkCollector(picky, { items: fc.nat(), seed: 1 }).items).toEqual([0, 500]);
  });

  test('shrinks a long input of a mapped arbitrary', () => {
    const short = Collector.of({ ...list, combiner: (a, b) => [...a, ...b].slice(0, 30) });
    const items = fc.nat().map(String);
    expect(checkCollector(short, { items, seed: 1 }).items).toHaveLength(31);
  });

  test('finds by random runs what the systematic inputs miss', () => {
    const items = fc.nat(99);
    const rare = Collector.of({
      ...list,
      combiner: (a, b) => [...a, ...b.filter((n) => n !== 57)],
    });
    expect(checkCollector(rare, { items, seed: 1, runs: 0 }).ok).toBe(true);
    expect(checkCollector(rare, { items, seed: 1, runs: 500 }).items).toEqual([0, 57]);
  });
});

describe('assertCollector', () => {
  test('throws the message, and nothing for a lawful collector', () => {
    const options = { items: [1, 2], seed: 1 };
    const { message } = checkCollector(backwards, options);
    expect(() => assertCollector(backwards, options)).toThrow(new Error(message));
    expect(assertCollector(lawful, options)).toBeUndefined();
  });

  test("keeps the collector's own error as the cause", () => {
    const cause = new Error('not yet');
    const combiner = () => {
      throw cause;
    };
    expect(() => assertCollector(Collector.of({ ...list, combiner }), { items: [1] })).toThrow(
      expect.objectContaining({ cause }),
    );
  });

  test('works from the built package under node:test, with code generation forbidden', () => {
    const { stdout } = spawnSync(
      process.execPath,
      [
        '--disallow-code-generation-from-strings',
        '--test-reporter=tap',
        join(__dirname, '../test/under-node-test.js'),
      ],
      { encoding: 'utf8' },
    );
    expect(stdout).toMatch(/^ok 1 - lawful$/m);
    expect(stdout).toMatch(/^not ok 2 - broken$[^]*split: +\[1\] \| \[1\][^]*ignores right/m);
  });
});

describe('bad arguments', () => {
  test.each([
    [undefined, 'options must be an object, but got undefined'],
    [[1, 2], 'options must be an object, but got [1, 2]'],
    [{}, 'items must be an array of at least one example item, or a fast-check arbitrary'],
    [{ items: [] }, 'but got []'],
    [{ items: 'abc' }, 'but got "abc"'],
    [{ items: new Set([1]) }, 'but got an instance of Set'],
    [
      { items: [1], sead: 1 },
      'an option must be one of items, oracle, equals, portable, runs, seed',
    ],
    [{ items: [1], oracle: [1] }, 'oracle must be a function, but got [1]'],
    [{ items: [1], oracle: async () => [] }, 'oracle must be synchronous'],
    [{ items: [1], equals: true }, 'equals must be a function, but got true'],
    [{ items: [1], equals() {} }, 'the answer of equals must be a boolean, but got undefined'],
    [{ items: [1], portable: 'yes' }, 'portable must be a boolean, but got "yes"'],
    [{ items: [1], mayThrow: 1 }, 'mayThrow must be a boolean, but got 1'],
    [{ items: [1], runs: -1 }, 'runs must be an integer from 0, but got -1'],
    [{ items: [1], runs: Infinity }, 'runs must be an integer from 0, but got Infinity'],
    [{ items: [1], seed: '1' }, 'seed must be an integer, but got "1"'],
    [{ items: [1], oracle: (items) => items[0].x }, 'the oracle threw TypeError'],
  ])('refuses the options %j', (options, message) => {
    expect(() => checkCollector(lawful, options)).toThrow(message);
  });

  test('passes on an error of the oracle that only a random input meets', () => {
    const oracle = (items) => (items.includes(57) ? items.missing() : items);
    const options = { items: fc.nat(99), oracle, seed: 1, runs: 500 };
    expect(() => checkCollector(lawful, options)).toThrow('checkCollector: the oracle threw');
  });

  test('refuses a factory that was not called', () => {
    expect(() => assertCollector(() => lawful, { items: [1] })).toThrow(
      /^assertCollector: the first argument must be a collector.*call it/,
    );
  });
});
