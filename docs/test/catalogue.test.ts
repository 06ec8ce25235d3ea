// Holds each row of the catalogue page against the collector that it describes.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import * as f from 'foldwise';
import * as collectors from 'foldwise/collectors';
import { format } from '../site/format.js';
import { DOCS } from '../site/paths.js';

type Subject = f.AnyCollector<number, unknown>;

const N = 3;
const itself = (item: number) => item;
const isEven = (item: number) => item % 2 === 0;
const add = (a: number, b: number) => a + b;

/** The arguments to try, by the names that the page gives to them. Others are left out. */
const argumentsWith = (d: Subject): Record<string, unknown> => ({
  ...{ n: N, d, a: d, b: d, branches: [d, d], identity: 7, op: add, test: isEven, ps: [0.5] },
  ...{ key: itself, x: itself, y: itself, f: (item: unknown) => [item], pattern: isEven },
  merge: (a: unknown, b: unknown) => [a, b],
  '{ name: when(…) }': { even: f.when(isEven, d), odd: f.otherwise(d) },
});

/** The Empty column's words, as they come out where d is `counting()`. */
const EMPTY: Record<string, RegExp> = {
  "d's": /^0$/,
  "d's, twice": /^\[0, 0\]$/,
  "`f` of d's": /^\[0\]$/,
  "each branch's": /^(\[0, 0\]|\{ even: 0, odd: 0 \})$/,
  "each branch's, merged": /^\[0, 0\]$/,
  'the identity': /^7$/,
  throws: /^RangeError/,
  'count 0, the rest `undefined`': /^\{ count: 0(, \w+: undefined)+ \}$/,
  'count and sum 0, the rest `undefined`': /^\{ count: 0, sum: 0(, \w+: undefined)+ \}$/,
};

/** The Stops column's words, as the items read of 1, 2, 3 and so on, where d is `first()`. */
const READS: Record<string, number[]> = {
  never: [100],
  'at item 1': [1],
  'at item 2': [2],
  'at item n': [N],
  'at a pass': [2],
  'at a failure': [1],
  'when d does': [1, 2],
  'when both have': [1, 2],
  'when all have': [1, 2],
  'past a `limit`': [N + 1],
};

/** The Holds column's words for memory that does not grow, where d is `counting()`. */
const BOUNDED = ['constant', 'n items', "d's", "each side's", "each branch's"];

const page = readFileSync(join(DOCS, 'guide/catalogue.md'), 'utf8');
const rows = [...page.matchAll(/^\| (`.*) \|$/gm)].flatMap(([, line]) => {
  const [calls, , empty, holds, stops] = line.split('|').map((cell) => cell.trim());
  return [...calls.matchAll(/`(\w+)\((.*?)\)`/g)].map(([, name, parameters]) => {
    return { name, parameters, empty, holds, stops };
  });
});

function build(name: string, parameters: string, d: Subject): Subject {
  const known = argumentsWith(d);
  const values = parameters.split(', ').map((parameter) => known[parameter.replace(/^d\?$/, 'd')]);
  return (Reflect.get(collectors, name) as (...values: unknown[]) => Subject)(
    ...values.slice(0, values.findLastIndex((value) => value !== undefined) + 1),
  );
}

function emptyResult(collector: Subject): string {
  try {
    return format(f.collect([], collector), { width: Infinity });
  } catch (error) {
    return String(error);
  }
}

function fed(collector: Subject, count: number, itemAt: (index: number) => unknown) {
  let state = collector.supplier();
  let reads = 0;
  while (reads < count && !collector.isDone?.(state)) {
    state = collector.accumulator(state, itemAt(++reads) as number);
  }
  return { reads, size: format(collector.codec?.encode(state) ?? state).length };
}

test('the catalogue has every export of foldwise/collectors, and no other', () => {
  const listed = new Set([...rows.map(({ name }) => name), 'when', 'otherwise']);
  assert.deepEqual([...listed].sort(), Object.keys(collectors).sort());
});

for (const { name, parameters, empty, holds, stops } of rows.filter((row) => row.stops)) {
  test(`${name}(${parameters}) is as the catalogue says`, () => {
    const counted = build(name, parameters, f.counting());
    if (empty in EMPTY) assert.match(emptyResult(counted), EMPTY[empty]);
    else assert.equal(`\`${emptyResult(counted)}\``, empty);

    const itemAt = name === 'summingBigInt' ? BigInt : itself;
    const stopping =
      name === 'joining' ? f.joining('', { limit: N }) : build(name, parameters, f.first());
    const { reads } = fed(stopping, 100, itemAt);
    assert.ok(READS[stops].includes(reads), `it read ${reads} items`);

    const sizeAt = (count: number) =>
      fed(counted, count, holds === 'the ties' ? () => 1 : itemAt).size;
    assert.equal(sizeAt(2000) < 4 * sizeAt(100), BOUNDED.includes(holds), `it holds ${holds}`);
  });
}
