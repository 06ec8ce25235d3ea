// Holds each row of the catalogue page against the collector that it describes.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as f from 'foldwise';
import * as collectors from 'foldwise/collectors';
import { format } from '../site/format.js';
import { DOCS, readText } from '../site/paths.js';

type Subject = f.AnyCollector<number, unknown>;

const N = 3;
const itself = (item: number) => item;
const isEven = (item: number) => item % 2 === 0;
const inArray = (item: unknown) => [item];
/** A gatherer with a finisher, which `gathering` therefore holds the outputs of. */
const oneByOne = {
  initializer: () => 0,
  integrator: (state: number, item: number, push: (item: number) => void) => (push(item), state),
  finisher: () => {},
};
const dayOf = (item: number) => new Date(item * 86_400_000).toISOString().slice(0, 10);
const add = (a: number, b: number) => a + b;

/** The arguments to try, by the names that the page gives to them. Others are left out. */
const argumentsWith = (d: Subject): Record<string, unknown> => ({
  ...{ downstream: d, first: d, second: d, branches: [d, d], columns: { d } },
  ...{ n: N, identity: 7, op: add, test: isEven, pattern: isEven, ps: [0.5], bins: { width: 1 } },
  ...{ key: itself, keys: { itself }, value: itself, weight: itself, x: itself, y: itself },
  ...{ map: inArray, then: inArray, keysOf: inArray, gatherer: oneByOne },
  ...{ time: dayOf, unit: 'day', collector: d, annotate: itself },
  merge: (a: unknown, b: unknown) => [a, b],
  routes: { even: f.when(isEven, d), odd: f.otherwise(d) },
});

/** The words for no items, as they come out where the downstream is `counting()`. */
const EMPTY: Record<string, RegExp> = {
  "Its downstream's result": /^0$/,
  "Its downstream's result, changed": /^\[0\]$/,
  "Both sides' results": /^\[0, 0\]$/,
  "The branches' results": /^(\[0, 0\]|\{ even: 0, odd: 0 \})$/,
  "The branches' results, merged": /^\[0, 0\]$/,
  '`[]`, or the empty bins if you give edges': /^\[\]$/,
  '`[]`, or one row if there are no keys': /^\[\]$/,
  '`[]`, or the periods of `from` and `to`': /^\[\]$/,
  "`0`, or `'0'` as a string": /^0$/,
  'The grand total': /^\[\{ level: 0, d: 0 \}\]$/,
  'The identity': /^7$/,
  'It throws': /^RangeError/,
  'A count of 0, and the rest `undefined`': /^\{ count: 0(, \w+: undefined)+ \}$/,
  'A count and a sum of 0, and the rest `undefined`': /^\{ count: 0, sum: 0(, \w+: undefined)+ \}$/,
};

/** The words for stopping, as the items read of 1, 2, 3 and so on, with `first()` downstream. */
const READS: Record<string, number[]> = {
  No: [100],
  'At the first item': [1],
  'At the second item': [2],
  'After n items': [N],
  'At the first that passes': [2],
  'At the first that fails': [1],
  'When its downstream does': [1, 2],
  'When its gatherer or its downstream does': [1],
  'When both sides have': [1, 2],
  'When every branch has': [1, 2],
  'Once it is past a `limit`': [N + 1],
};

/** The words for memory that does not grow with the items, with `counting()` downstream. */
const BOUNDED = [
  'A fixed amount',
  'n items',
  'What its downstream holds',
  "Both sides' states",
  "The branches' states",
  'A count for each narrow range of values',
  'An amount that `precision` limits',
  'A multiple of n items',
];

const page = readText(DOCS, 'guide/catalogue.md');
const rows = [...page.matchAll(/^\| (`.*) \|$/gm)].flatMap(([, line]) => {
  const [calls, , empty, holds, stops] = line.split('|').map((cell) => cell.trim());
  return [...calls.matchAll(/`(\w+)\((.*?)\)`/g)].map(([, name, parameters]) => {
    return { name, parameters, empty, holds, stops };
  });
});

function build(name: string, parameters: string, d: Subject): Subject {
  if (name === 'routingBy') {
    const variantOf = (item: number) => ({ kind: isEven(item) ? 'even' : 'odd' }) as const;
    const branch = f.mapping(() => 1, d);
    return f.mapping(variantOf, f.routingBy('kind', { even: branch, odd: branch }));
  }
  const known = argumentsWith(d);
  const values = parameters
    .split(', ')
    .map((parameter) => known[parameter.replace(/^downstream\?$/, 'downstream')]);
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
  const listed = new Set([...rows.map(({ name }) => name), 'when', 'otherwise', 'Gatherer']);
  assert.deepEqual([...listed].sort(), Object.keys(collectors).sort());
});

const described = rows.filter((row) => row.stops);

test('the catalogue names the collectors that are unordered, and the one that is sequential', () => {
  const having = (characteristic: f.Characteristic) =>
    described
      .filter(({ name, parameters }) =>
        build(name, parameters, f.toArray()).characteristics.has(characteristic),
      )
      .map(({ name }) => name);
  const named = /These are `UNORDERED`(.*?)\n\n/s.exec(page)![1].match(/(?<=`)\w+(?=`)/g)!;
  assert.deepEqual(having('UNORDERED').sort(), named.sort());
  assert.deepEqual(having('SEQUENTIAL'), ['gathering']);
});

for (const { name, parameters, empty, holds, stops } of described) {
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
      fed(counted, count, holds === 'The ties' ? () => 1 : itemAt).size;
    assert.equal(sizeAt(30_000) < 3 * sizeAt(3000), BOUNDED.includes(holds), `it holds ${holds}`);
  });
}
