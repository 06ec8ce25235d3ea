// A job whose partitions say how to behave, and whose params pick the collector.

import { appendFileSync, existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { threadId } from 'node:worker_threads';
import { Collector } from '@foldwise/core';
import { defineJob } from '@foldwise/parallel';

export interface Script {
  /** A file to which the partition adds a line when it starts: the id of its process. */
  log?: string;
  /** A file that must exist before the partition goes on. */
  waitFor?: string;
  /** Like `waitFor`, but it blocks the thread. */
  blockFor?: string;
  /** A file that the partition adds to without end. */
  pulse?: string;
  act?: keyof typeof ACTS;
  /** How deep a value is nested, for the acts that make one. */
  depth?: number;
  items?: unknown[];
}

class Money {
  constructor(public cents: number) {}
}

class ParseError extends Error {
  override name = 'ParseError';
  code = 'E_PARSE';
  retry = () => {};
}

function failInRead(): never {
  throw new ParseError('bad row', { cause: new RangeError('too far') });
}

export function nested(depth: number) {
  let value: unknown = 0;
  for (let level = 0; level < depth; level++) value = { value };
  return value;
}

const ACTS = {
  fail: failInRead,
  throwText: () => Promise.reject('just text'),
  throwDelayed: () => Promise.reject(Object.assign(new Error('late'), { name: 'DelayedError' })),
  exit: () => process.exit(3),
  crash: () => new Promise(() => setTimeout(failInRead)),
  giveNumber: () => 7,
  giveThreadId: () => [threadId],
  giveInstance: () => [1, { price: new Money(5) }],
  giveDictionary: () => [Object.create(null)],
  giveFunction: () => [new Map([['f', () => {}]])],
  giveNested: ({ depth = 0 }) => [nested(depth)],
  throwNested: ({ depth = 0 }) =>
    Promise.reject(Object.assign(new Error('bad row'), { line: 3, row: nested(depth) })),
  giveProxy: () => [new Proxy({}, {})],
  async *giveSlowly() {
    for (const item of [1, 2]) yield await sleep(1, item);
  },
  *count() {
    for (let item = 0; ; item++) yield item;
  },
};

const list = Collector.of({
  supplier: (): unknown[] => [],
  accumulator: (state, item: unknown) => (state.push(item), state),
  combiner: (left, right) => left.concat(right),
});

/** How many states went into the result. */
const states = Collector.of({
  supplier: () => 1,
  accumulator: (state) => state,
  combiner: (left, right) => left + right,
});

const COLLECTORS = {
  list,
  states,
  statesWithIsDone: Collector.of({ ...states, isDone: () => false }),
  firstThree: Collector.of({
    ...list,
    combiner: (left, right) => left.concat(right).slice(0, 3),
    isDone: (state) => state.length >= 3,
  }),
  sequential: Collector.of({ ...list, combiner: undefined }),
  upperCase: Collector.of({
    ...list,
    accumulator: (state, item: unknown) => [...state, (item as string).toUpperCase()],
  }),
  badCombiner: Collector.of({ ...list, combiner: failInRead }),
  /** How many merges deep the result is. */
  depth: Collector.of({
    supplier: () => 0,
    accumulator: (state) => state,
    combiner: (left, right) => Math.max(left, right + 1),
  }),
  money: Collector.of({
    supplier: () => new Money(0),
    accumulator: (state, item: unknown) => new Money(state.cents + (item as number)),
    combiner: (left, right) => new Money(left.cents + right.cents),
    finisher: (state) => [state instanceof Money, state.cents],
    codec: { encode: (state) => state.cents, decode: (data) => new Money(data as number) },
  }),
};

export default defineJob({
  url: __filename,
  async read(script: Script, params?: { use?: keyof typeof COLLECTORS; extra?: unknown[] }) {
    if (script.log) appendFileSync(script.log, `${process.pid}\n`);
    while (script.waitFor && !existsSync(script.waitFor)) await sleep(5);
    while (script.blockFor && !existsSync(script.blockFor)) block(5);
    for (; script.pulse; block(5)) appendFileSync(script.pulse, '.');
    if (script.act) return ACTS[script.act]({ depth: script.depth }) as Iterable<unknown>;
    return [...(script.items ?? []), ...(params?.extra ?? [])];
  },
  collector: (params) => COLLECTORS[params?.use ?? 'list'],
});

function block(milliseconds: number) {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
