import type { Given, MissingParenthesesOrTeeing } from '@foldwise/checks';
import { adopt, type AnyCollector, run } from '../collector/collector.js';

/**
 * Runs a collector over an iterable, in one pass.
 *
 * It reads no item after the collector is done, and closes the source on an early stop or an error.
 * It warns if it is given an iterator that another run has used up, or is still reading.
 *
 * @param source - The items: an array, a `Set`, a generator or any other iterable.
 * @param collector - Says what to make of them. For several results, put collectors in `teeing`.
 * @returns The collector's result.
 * @example
 * collect(['ant', 'bee', 'wasp'], groupingBy((word) => word.length, counting()));
 * // => Map { 3 => 2, 4 => 1 }
 * @see collectAsync
 * @see accumulate
 * @see stream
 */
export function collect<T, R = MissingParenthesesOrTeeing>(
  source: Iterable<T>,
  collector: AnyCollector<Given<T>, R>,
): R {
  return run(source, adopt('collect', collector, 'the second argument'));
}
