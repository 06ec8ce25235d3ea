// A stream opens its source anew for each run, and refuses one that cannot be read again.

import { hasMethod } from '@foldwise/checks';
import type { Source } from '@foldwise/core';
import { claim, hasBlocks, Reader } from '@foldwise/core/internal';

const ASYNC = 'streamAsync';

/** The source, for one run. */
export function open<T>(source: Iterable<T>): Iterable<T> {
  if (Array.isArray(source) || ArrayBuffer.isView(source) || hasBlocks(source)) return source;
  const iterator = source[Symbol.iterator]();
  claim('stream', iterator);
  return { [Symbol.iterator]: () => iterator };
}

/** Checks an async source, and gives a function that opens it for one run. */
export function openerOf<T>(source: Source<T>): () => Reader<T> {
  // It is made at once, so that it hears what an emitter sends before the run starts.
  const first = new Reader(ASYNC, source);
  const isEmitter = hasMethod(source, 'on');
  const isStream = (isEmitter && hasMethod(source, 'pipe')) || hasMethod(source, 'getReader');
  return () => {
    if (isStream || isEmitter) {
      claim(ASYNC, isStream ? source : first);
      return first;
    }
    const reader = new Reader<T>(ASYNC, source);
    if (!hasBlocks(source)) claim(ASYNC, reader.open());
    return reader;
  };
}
