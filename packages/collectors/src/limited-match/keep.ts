import { badArgument, checkCount, checkOptions } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { best } from '../bounded-heap/best.js';
import { ASCENDING, DESCENDING, type Order, rankingOf } from '../orders/ranking.js';
import { itemOf } from '../orders/sort.js';
import { head } from '../position/head.js';
import { tail } from '../position/tail.js';

/** Which items `limitedMatch` and `limitedPerKey` keep when there are more than `n`. */
export interface LimitOptions<T> {
  /** The `'first'` (the default), the `'last'`, the `'least'` or the `'greatest'`. */
  readonly keep?: 'first' | 'last' | 'least' | 'greatest' | undefined;
  /** The order for `'least'` and `'greatest'`. It defaults to the item itself. */
  readonly by?: Order<T> | undefined;
}

/** Chooses `n` of the wrapped items that it is given, as the options say. */
export function keeper<T, W extends { readonly item: T }>(
  factory: string,
  n: number,
  options: LimitOptions<T>,
): CallableCollector<W, W[]> {
  checkCount(factory, 'n', n);
  checkOptions(factory, options, ['keep', 'by']);
  const { keep = 'first', by } = options;
  if (keep === 'least' || keep === 'greatest') {
    const sign = keep === 'least' ? ASCENDING : DESCENDING;
    const ranking = rankingOf(factory, by, sign);
    const { key } = ranking;
    return best<W, W>(n, { ...ranking, key: ({ item }) => key(item) }, itemOf);
  }
  if (keep !== 'first' && keep !== 'last') {
    throw badArgument(factory, 'keep', "'first', 'last', 'least' or 'greatest'", keep);
  }
  if (by !== undefined) {
    throw badArgument(factory, 'keep', "'least' or 'greatest' when by is given", options.keep);
  }
  return keep === 'first' ? head(n) : tail(n);
}
