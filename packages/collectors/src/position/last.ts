import type { CallableCollector } from '@foldwise/core';
import { adopt, builtIn } from '@foldwise/core/internal';
import { reducing } from '../containers/reducing.js';

/**
 * Takes the last item.
 *
 * @returns A collector of the last item, or of `undefined` if there is none.
 * @example
 * const updates = [
 *   { parcel: 'A1', status: 'sent' },
 *   { parcel: 'B2', status: 'sent' },
 *   { parcel: 'A1', status: 'delivered' },
 * ];
 * collect(updates, groupingBy((u) => u.parcel, mapping((u) => u.status, last())));
 * // => Map { 'A1' => 'delivered', 'B2' => 'sent' }
 * @see tail
 * @see first
 * @see maxBy
 */
export function last<T>(): CallableCollector<T, T | undefined> {
  const latest = reducing<T>((_earlier, later) => later);
  return builtIn({ ...adopt('last', latest), shape: { factory: 'last' } });
}
