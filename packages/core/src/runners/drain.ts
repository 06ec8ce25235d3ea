import type { Feeder } from '../compiler/feeder.js';
import type { Reader } from './reader.js';
import { Reading } from './reading.js';

/**
 * Reads a source into a state until the source ends or the state is done, and closes the source.
 * The state comes back in a box, since a promise would unwrap one that has a `then`.
 */
export async function drain<T, A>(
  reader: Reader<T>,
  feeder: Feeder<T, A>,
  state: A,
  signal: AbortSignal | undefined,
): Promise<{ state: A }> {
  const reading = new Reading(reader, signal);
  try {
    if (!feeder.isDone(state)) {
      await reading.readWhile((item) => !feeder.isDone((state = feeder.add(state, item))));
    }
    await reading.close();
    reading.throwIfAborted();
    return { state };
  } catch (error) {
    await reading.abandon();
    throw error;
  }
}
