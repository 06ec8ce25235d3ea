import type { Reading } from './reading.js';

/**
 * An iterator of what `outputs` makes of a reading, which closes the source however it is left.
 *
 * An async generator cannot do that alone. It queues `return` behind a pending `next`, which may
 * never end, and before its first `next` it does not run its `finally`.
 */
export function closingIterator<T>(
  reading: Reading<unknown>,
  outputs: AsyncGenerator<T>,
): AsyncIterableIterator<T> {
  async function fail(error: unknown): Promise<never> {
    await reading.closeQuietly();
    throw error;
  }

  async function close(result: IteratorResult<T>): Promise<IteratorResult<T>> {
    await reading.close();
    return result;
  }

  function leave(last: Promise<IteratorResult<T>>): Promise<IteratorResult<T>> {
    reading.leave();
    return last.then(close).catch(fail);
  }

  // The prototype has `Symbol.asyncIterator`, and `Symbol.asyncDispose` where the runtime does.
  return Object.create(outputs, {
    next: method(() => outputs.next().catch(fail)),
    return: method((value) => leave(outputs.return(value))),
    throw: method((error) => leave(outputs.throw(error))),
  }) as AsyncIterableIterator<T>;
}

function method(value: (argument: unknown) => unknown): PropertyDescriptor {
  return { value, writable: true, configurable: true };
}
