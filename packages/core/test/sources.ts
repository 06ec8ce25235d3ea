// Sources that count how they are used.

import { Readable } from 'node:stream';

export function range(length) {
  return Array.from({ length }, (_, i) => i);
}

export function* naturals() {
  for (let i = 0; ; i++) yield i;
}

export function* thenThrow(items, error) {
  yield* items;
  throw error;
}

/** Lets pending promises and stream events run. */
export function settle() {
  return new Promise((resolve) => setImmediate(resolve));
}

/** What a function throws. Unlike `toThrow`, it lets a test compare by identity. */
export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}

function counted(items) {
  const iterator = items[Symbol.iterator]();
  const log = { reads: 0, closes: 0 };
  return {
    log,
    next() {
      log.reads++;
      return iterator.next();
    },
    close() {
      log.closes++;
      return { done: true, value: undefined };
    },
  };
}

export function syncSource(items) {
  const { log, next, close } = counted(items);
  return { log, source: { [Symbol.iterator]: () => ({ next, return: close }) } };
}

export function asyncSource(items) {
  const { log, next, close } = counted(items);
  const iterator = { next: async () => next(), return: async () => close() };
  return { log, source: { [Symbol.asyncIterator]: () => iterator } };
}

export function nodeSource(items) {
  const { log, next, close } = counted(items);
  const source = new Readable({
    objectMode: true,
    highWaterMark: 0,
    read() {
      const { done, value } = next();
      this.push(done ? null : value);
    },
    destroy(error, callback) {
      close();
      callback(error);
    },
  });
  return { log, source };
}

export function webSource(items) {
  const { log, next, close } = counted(items);
  const pull = (controller) => {
    const { done, value } = next();
    if (done) controller.close();
    else controller.enqueue(value);
  };
  return { log, source: new ReadableStream({ pull, cancel: close }, { highWaterMark: 0 }) };
}

export const SOURCES = [
  ['a sync iterable', syncSource],
  ['an async iterable', asyncSource],
  ['a Node stream', nodeSource],
  ['a web stream', webSource],
];

/** An async source that gives nothing until the test calls `release` or `fail`. */
export function heldSource(items) {
  const { log, next, close } = counted(items);
  let open, refuse;
  const gate = new Promise((resolve, reject) => ([open, refuse] = [resolve, reject]));
  const iterator = {
    next() {
      const result = next();
      return gate.then(() => result);
    },
    return: async () => close(),
  };
  return {
    log,
    source: { [Symbol.asyncIterator]: () => iterator },
    release: () => (open(), settle()),
    fail: (error) => (refuse(error), settle()),
  };
}

export function sourcesOf(parts) {
  return parts.map(({ source }) => source);
}
