import type { Feeder } from '../compiler/feeder.js';
import type { Reader } from '../sources/reader.js';
import { Reading } from '../sources/reading.js';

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
  const blocks = reader.blocks();
  const reading = new Reading<unknown>(blocks ?? reader, signal, blocks && 1);
  const take = blocks
    ? (block: unknown) => !feeder.isDone((state = feeder.addAll(state, block as T[])))
    : (item: unknown) => !feeder.isDone((state = feeder.add(state, item as T)));
  try {
    if (!feeder.isDone(state)) await reading.readWhile(take);
    await reading.close();
    reading.throwIfAborted();
    return { state };
  } catch (error) {
    await reading.closeQuietly();
    throw error;
  }
}
