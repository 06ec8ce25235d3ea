import type { CallableCollector } from '@foldwise/core';
import { builtIn } from '@foldwise/core/internal';
import { firstItems } from './head.js';

/**
 * Takes the first item, and stops reading.
 *
 * @returns A collector of the first item, or of `undefined` if there is none.
 * @example
 * const log = ['INFO started', 'ERROR disk full', 'ERROR timeout'];
 * collect(log, filtering((line) => line.startsWith('ERROR'), first())); // => 'ERROR disk full'
 * @see head
 * @see last
 * @see onlyOne
 */
export function first<T>(): CallableCollector<T, T | undefined> {
  return builtIn({
    shape: { factory: 'first' },
    ...firstItems<T>(1),
    finisher: (items) => items.at(0),
  });
}
