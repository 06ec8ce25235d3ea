import type { Given } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { ASCENDING, checkedKey, type Order, rankingOf } from '../orders/ranking.js';
import { itemOf, sortByKey } from '../orders/sort.js';
import { builtIn } from '../shapes.js';
import { collectingAndThen } from './collecting-and-then.js';
import { afterUndefined, lateDownstreamOf } from './downstream.js';
import { mapping } from './mapping.js';

/**
 * Gives the items in ascending order to `downstream`, or else to an array.
 *
 * Ties keep their order, and missing keys come last. It holds every item and never stops early: for
 * the first few, use `least`.
 *
 * @example
 * collect([10, 9, null, 1], sorting()); // => [1, 9, 10, null]
 */
export function sorting<T>(order?: Order<T>): CallableCollector<T, T[]>;
export function sorting<T, R>(
  order: Order<T> | undefined,
  downstream: AnyCollector<Given<T>, R>,
): CallableCollector<T, R>;
export function sorting<T>(
  order?: Order<T>,
  downstream?: AnyCollector<T, unknown>,
): CallableCollector<T, unknown> {
  const ranking = rankingOf('sorting', order, ASCENDING, afterUndefined('sorting'));
  const finish = lateDownstreamOf('sorting', downstream);
  const sorted = collectingAndThen(
    mapping((item: T) => ({ key: checkedKey(ranking, item), item })),
    (keyed) => finish(sortByKey(keyed, ranking).map(itemOf)),
  );
  return builtIn('sorting', sorted, { by: ranking.settings.by });
}
