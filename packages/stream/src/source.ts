// A source that was read before would give a silently short result, so a second run over it throws.

import { hasMethod } from '@foldwise/checks';
import type { Source } from '@foldwise/core';
import { hasBlocks, Reader } from '@foldwise/core/internal';

const ASYNC = 'streamAsync';

/** The iterators and streams that a run has begun to read. */
const spent = new WeakSet<object>();

/** The source, for one run. */
export function open<T>(source: Iterable<T>, factory = 'stream'): Iterable<T> {
  if (Array.isArray(source) || ArrayBuffer.isView(source) || hasBlocks(source)) return source;
  const iterator = spend(factory, source[Symbol.iterator]());
  return { [Symbol.iterator]: () => iterator };
}

/** Checks an async source, and gives a function that opens it for one run. */
export function openerOf<T>(source: Source<T>): () => Reader<T> {
  // It is made at once, so that it hears what an emitter sends before the run starts.
  const reader = new Reader(ASYNC, source);
  if ((hasMethod(source, 'pipe') && hasMethod(source, 'on')) || hasMethod(source, 'getReader')) {
    return () => (spend(ASYNC, source), reader);
  }
  if (hasMethod(source, 'on')) return () => spend(ASYNC, reader);
  if (hasBlocks<T>(source)) return () => new Reader<T>(ASYNC, source);
  if (!reader.isAsync) return () => new Reader(ASYNC, open(source as Iterable<T>, ASYNC));
  return () => {
    const iterator = spend(ASYNC, (source as AsyncIterable<T>)[Symbol.asyncIterator]());
    return new Reader(ASYNC, { [Symbol.asyncIterator]: () => iterator });
  };
}

function spend<S extends object>(factory: string, source: S): S {
  if (spent.has(source)) {
    throw new TypeError(
      `${factory}: the source is an iterator that was already read. Use an array to run it twice.`,
    );
  }
  spent.add(source);
  return source;
}
