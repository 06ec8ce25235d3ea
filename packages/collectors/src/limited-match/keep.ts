import { badArgument, checkCount, checkOptions } from '@foldwise/checks';
import { adopt, type Description } from '@foldwise/core/internal';
import { best } from '../ranking/best.js';
import { ASCENDING, DESCENDING, type Order, rankingOf } from '../orders/ranking.js';
import { head } from '../position/head.js';
import { tail } from '../position/tail.js';
import { countSetting } from '../shapes.js';

/** Which items `limitedMatch` and `limitedPerKey` keep when there are more than `n`. */
export interface LimitOptions<T> {
  /** The `'first'` (the default), the `'last'`, the `'least'` or the `'greatest'`. */
  readonly keep?: 'first' | 'last' | 'least' | 'greatest' | undefined;
  /** The order for `'least'` and `'greatest'`. It defaults to the item itself. */
  readonly by?: Order<T> | undefined;
}

/** Chooses `n` of the wrapped items that it is given, as the options say. It has their shape. */
export function keeper<T, W extends { readonly item: T }>(
  factory: string,
  n: number,
  options: LimitOptions<T>,
): Description<W, W[]> {
  checkCount(factory, 'n', n);
  checkOptions(factory, options, ['keep', 'by']);
  const { keep = 'first', by } = options;
  const settings = { n: countSetting(n), keep };
  if (keep === 'least' || keep === 'greatest') {
    const sign = keep === 'least' ? ASCENDING : DESCENDING;
    const ranking = rankingOf(factory, by, sign);
    const { key } = ranking;
    const kept = best<W>(n, { ...ranking, key: ({ item }) => key(item) });
    return { ...kept, shape: { factory, settings: { ...settings, ...ranking.settings } } };
  }
  if (keep !== 'first' && keep !== 'last') {
    throw badArgument(factory, 'keep', "'first', 'last', 'least' or 'greatest'", keep);
  }
  if (by !== undefined) {
    throw badArgument(factory, 'keep', "'least' or 'greatest' when by is given", options.keep);
  }
  const kept = adopt(factory, keep === 'first' ? head<W>(n) : tail<W>(n));
  return { ...kept, shape: { factory, settings } };
}
