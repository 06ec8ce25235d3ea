import { checkKey } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { grouped } from '@foldwise/core/internal';
import { type Candidate, perKeyCodec } from './candidates.js';
import { keepRule, type LimitOptions } from './keep-rule.js';
import { candidate, limiting } from './limiting.js';

/**
 * Keeps at most `n` items of each key, in one flat list.
 *
 * Ties go to the earlier item. It holds O(n) items for each key.
 *
 * @param key - Gives an item's key, which compares as in `groupingBy`.
 * @param n - How many items to keep for each key.
 * @param options - `keep` says which: the `'first'` by default, or the `'last'`, the `'least'` or
 *   the `'greatest'`. Those two rank the items with `by`.
 * @returns A collector of the kept items, all in input order.
 * @example
 * const sales = [
 *   { shop: 'Oslo', amount: 40 },
 *   { shop: 'Lima', amount: 15 },
 *   { shop: 'Oslo', amount: 70 },
 * ];
 * collect(sales, limitedPerKey((s) => s.shop, 1, { keep: 'greatest', by: (s) => s.amount }));
 * // => [{ shop: 'Lima', amount: 15 }, { shop: 'Oslo', amount: 70 }]
 * @see groupingBy
 * @see greatest
 * @see distinctBy
 * @see limitedMatch
 */
export function limitedPerKey<T>(
  key: (item: T) => unknown,
  n: number,
  options: LimitOptions<T> = {},
): CallableCollector<T, T[]> {
  checkKey('limitedPerKey', 'key', key);
  const keep = keepRule<T, Candidate<T>>('limitedPerKey', n, options);
  const keepPerKey = grouped(
    'limitedPerKey',
    (each: Candidate<T>) => each.key,
    keep,
    (groups) => groups.table.keys.flatMap((_, slot) => keep.finisher(groups.stateAt(slot))),
  );
  const codec = perKeyCodec(keep, keepPerKey.supplier);
  return limiting(key, { ...keepPerKey, shape: keep.shape }, codec, (state, item, key, pass) => {
    state.inner = pass(state.inner, candidate(state, item, key(item)));
    return state;
  });
}
