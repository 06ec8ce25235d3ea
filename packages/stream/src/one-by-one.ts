import { hasMethod } from '@foldwise/checks';
import { type Reading, waitBriefly } from '@foldwise/core/internal';
import { Outputs } from './outputs.js';
import type { Step } from './step.js';

/** The outputs of the steps, for a loop. A promise among them stands for its value. */
export async function* oneByOne<T>(
  reading: Reading<unknown>,
  steps: readonly Step[],
): AsyncGenerator<T> {
  let output: T | undefined;
  let isReady = false;
  const outputs = new Outputs<T>(reading, steps, {
    put(next) {
      output = next;
      isReady = true;
    },
    wantsMore: () => !isReady,
  });
  try {
    for (; await outputs.read(); isReady = false) {
      if (isPromise(output)) {
        // `yield` would await it too, but could not be interrupted.
        output = (await reading.wait(Promise.resolve(output))) as T;
        if (reading.isInterrupted) return reading.throwIfAborted();
      }
      yield output as T;
    }
  } catch (error) {
    // An action that ends when it hears the abort should end before the run does.
    if (isPromise(output)) await waitBriefly(output);
    throw error;
  } finally {
    outputs.close();
  }
}

function isPromise(value: unknown): value is PromiseLike<unknown> {
  return hasMethod(value, 'then');
}
