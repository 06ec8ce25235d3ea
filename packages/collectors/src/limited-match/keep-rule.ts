import { badArgument, checkCount, checkOptions } from '@foldwise/checks';
import { adopt, type Description } from '@foldwise/core/internal';
import { BoundedHeap } from '../bounded-heap/bounded-heap.js';
import { topN } from '../bounded-heap/top-n.js';
import { itemOf, type Keyed } from '../orders/keyed.js';
import { ASCENDING, DESCENDING, type Order, orderingOf } from '../orders/ordering.js';
import { head } from '../position/head.js';
import { tail } from '../position/tail.js';
import { countSetting } from '../shape-settings.js';

/** Which items `limitedMatch` and `limitedPerKey` keep when there are more than `n`. */
export interface LimitOptions<T> {
  /** The `'first'` (the default), the `'last'`, the `'least'` or the `'greatest'`. */
  readonly keep?: 'first' | 'last' | 'least' | 'greatest' | undefined;
  /** The order for `'least'` and `'greatest'`. It defaults to the item itself. */
  readonly by?: Order<T> | undefined;
}

export interface KeepRule<W> extends Description<W, W[]> {
  /** What a state holds, each beside the key that ranks it. With no order, that is its item. */
  readonly heldIn: (state: unknown) => Keyed<W>[];
  /** The state that holds these, which came in this order. */
  readonly holding: (held: Keyed<W>[]) => unknown;
}

/** Chooses `n` of the wrapped items that it is given, as the options say. It has their shape. */
export function keepRule<T, W extends { readonly item: T }>(
  factory: string,
  n: number,
  options: LimitOptions<T>,
): KeepRule<W> {
  checkCount(factory, 'n', n);
  checkOptions(factory, options, ['keep', 'by']);
  const { keep = 'first', by } = options;
  const settings = { n: countSetting(n), keep };
  if (keep === 'least' || keep === 'greatest') {
    const sign = keep === 'least' ? ASCENDING : DESCENDING;
    const ordering = orderingOf(factory, by, sign);
    const { key } = ordering;
    const byItem = { ...ordering, key: ({ item }: W) => key(item), criteria: undefined };
    return {
      ...adopt(factory, topN(n, byItem)),
      shape: { factory, settings: { ...settings, ...ordering.settings } },
      heldIn: (heap) => (heap as BoundedHeap<W>).sorted(),
      holding: (held) => new BoundedHeap<W>(n, byItem).offerAll(held),
    };
  }
  if (keep !== 'first' && keep !== 'last') {
    throw badArgument(factory, 'keep', "'first', 'last', 'least' or 'greatest'", keep);
  }
  if (by !== undefined) {
    throw badArgument(factory, 'keep', "'least' or 'greatest' when by is given", options.keep);
  }
  const kept = adopt(factory, keep === 'first' ? head<W>(n) : tail<W>(n));
  return {
    ...kept,
    shape: { factory, settings },
    heldIn: (state) => kept.finisher(state).map((each) => ({ key: each.item, item: each })),
    holding: (held) => held.map(itemOf),
  };
}
