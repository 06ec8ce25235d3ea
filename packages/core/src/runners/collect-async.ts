import { checkOptions, checkSignal, type Given } from '@foldwise/checks';
import { adopt, type AnyCollector } from '../collector/collector.js';
import { Feeder } from '../compiler/feeder.js';
import { drain } from './drain.js';
import { Reader, type Source } from './reader.js';
import { finish } from '../description/description.js';

/**
 * Runs a collector over an async or sync iterable, a Node stream or a web `ReadableStream`.
 *
 * It closes the source on an early stop, an abort or an error. An abort rejects with the signal's
 * reason. For a source of batches, `flatMapping((batch) => batch, c)` waits once for each batch.
 *
 * @example
 * async function* readings() {
 *   yield* [21, 25, 23];
 * }
 * await collectAsync(readings(), averaging()); // => 23
 */
export async function collectAsync<T, R>(
  source: Source<T>,
  collector: AnyCollector<Given<T>, R>,
  options: { signal?: AbortSignal | undefined } = {},
): Promise<R> {
  const reader = new Reader('collectAsync', source);
  try {
    const checked = adopt<T, R>('collectAsync', collector, 'the second argument');
    checkOptions('collectAsync', options, ['signal']);
    checkSignal('collectAsync', options.signal);
    const feeder = new Feeder<T, unknown>(checked);
    const { state } = await drain(reader, feeder, checked.supplier(), options.signal);
    return finish(checked, state);
  } finally {
    await reader.closeQuietly();
  }
}
