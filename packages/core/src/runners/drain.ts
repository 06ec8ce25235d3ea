import { hasMethod } from '@foldwise/checks';
import type { Feeder } from '../compiler/feeder.js';
import type { Reader } from './reader.js';

/** How long a source that never waits may keep timers, and so an abort, from running. */
const TURN_MS = 20;
const ITEMS_PER_CLOCK_READ = 256;

/**
 * Reads a source into a state until the source ends or the state is done, and closes the source.
 * An abort rejects without waiting for a read that may never end. The state comes back in a box,
 * since a promise would unwrap one that has a `then`.
 */
export async function drain<T, A>(
  reader: Reader<T>,
  feeder: Feeder<T, A>,
  state: A,
  signal: AbortSignal | undefined,
): Promise<{ state: A }> {
  let isAborted = signal?.aborted ?? false;
  let onAbort = (): void => {};
  const aborted = new Promise<void>((resolve) => {
    onAbort = () => {
      isAborted = true;
      resolve();
    };
  });

  async function read(): Promise<void> {
    let turnEnd = Date.now() + TURN_MS;
    for (let count = 1; !isAborted && !feeder.isDone(state); count++) {
      let next;
      try {
        next = reader.isAsync ? await reader.next() : (reader.next() as IteratorResult<T>);
      } catch (error) {
        reader.ended();
        throw error;
      }
      if (next.done) return reader.ended();
      // As in `for await`, the promises of a sync source stand for their values.
      const item = !reader.isAsync && hasMethod(next.value, 'then') ? await next.value : next.value;
      if (!isAborted) state = feeder.add(state, item);
      if (signal && count % ITEMS_PER_CLOCK_READ === 0 && Date.now() > turnEnd) {
        await nextTurn();
        turnEnd = Date.now() + TURN_MS;
      }
    }
  }

  signal?.addEventListener('abort', onAbort);
  try {
    await Promise.race([read(), aborted]);
    if (!isAborted) await Promise.race([reader.close(), aborted]);
    signal?.throwIfAborted();
    return { state };
  } catch (error) {
    if (isAborted) reader.interrupt();
    // A generator cannot close while a read is pending, so an abort gives it one turn only.
    await Promise.race([reader.closeQuietly(), isAborted ? nextTurn() : aborted]);
    throw error;
  } finally {
    signal?.removeEventListener('abort', onAbort);
  }
}

function nextTurn(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}
