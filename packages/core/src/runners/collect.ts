import type { Given } from '@foldwise/checks';
import { adopt, type AnyCollector, run } from '../collector/collector.js';

/**
 * Runs a collector over an iterable, in one pass.
 *
 * It reads no item after the collector is done, and closes the source on an early stop or an
 * error.
 *
 * @example
 * collect(['ant', 'bee', 'wasp'], groupingBy((word) => word.length, counting()));
 * // => Map { 3 => 2, 4 => 1 }
 */
export function collect<T, R>(source: Iterable<T>, collector: AnyCollector<Given<T>, R>): R {
  return run(source, adopt('collect', collector, 'the second argument'));
}
