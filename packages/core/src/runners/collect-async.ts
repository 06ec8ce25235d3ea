import { checkOptions, checkSignal, type Given } from '@foldwise/checks';
import { adopt, type AnyCollector } from '../collector/collector.js';
import { Feeder } from '../compiler/feeder.js';
import { type Description, finish } from '../description/description.js';
import { drain } from './drain.js';
import { Reader, type Source } from '../sources/reader.js';

/**
 * Runs a collector over an async source, such as a database cursor or a stream, in one pass.
 *
 * It closes the source on an early stop, an abort or an error. For a source of batches,
 * `flatMapping((batch) => batch, c)` waits once for each batch, and not for each item. It warns
 * if it is given a stream or a cursor that another run has used up, or is still reading.
 *
 * @param source - An async or sync iterable, a Node stream or a web `ReadableStream`.
 * @param collector - What to make of the items. Its callbacks are never awaited.
 * @param options - `signal` aborts the run, which then rejects with the signal's reason.
 * @returns A promise of the collector's result.
 *
 * @example
 * async function* readings() {
 *   yield* [21, 25, 23];
 * }
 * await collectAsync(readings(), averaging()); // => 23
 *
 * @see streamAsync
 * @see collectPartitions
 * @see collect
 */
export async function collectAsync<T, R>(
  source: Source<T>,
  collector: AnyCollector<Given<T>, R>,
  options: { signal?: AbortSignal | undefined } = {},
): Promise<R> {
  return collectReader(new Reader('collectAsync', source), () => {
    const checked = adopt<T, R>('collectAsync', collector, 'the second argument');
    checkOptions('collectAsync', options, ['signal']);
    checkSignal('collectAsync', options.signal);
    return { collector: checked, signal: options.signal };
  });
}

/** The result of one run. The source is closed whatever fails, also if it is `prepare`. */
export async function collectReader<T, R>(
  reader: Reader<T>,
  prepare: () => { collector: Description<T, R>; signal: AbortSignal | undefined },
): Promise<R> {
  try {
    const { collector, signal } = prepare();
    const feeder = new Feeder<T, unknown>(collector);
    const { state } = await drain(reader, feeder, collector.supplier(), signal);
    return finish(collector, state);
  } finally {
    await reader.closeQuietly();
  }
}
