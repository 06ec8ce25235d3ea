import { checkSynchronous } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { type Candidate, matchCodec } from './candidates.js';
import { keepRule, type LimitOptions } from './keep-rule.js';
import { candidate, limiting } from './limiting.js';

/**
 * Keeps at most `n` of the items that pass a test, and every item that fails it.
 *
 * Ties go to the earlier item. It holds O(n) of the passing items.
 *
 * @param test - Says whether the limit applies to an item.
 * @param n - How many of the passing items to keep.
 * @param options - `keep` says which: the `'first'` by default, or the `'last'`, the `'least'` or
 *   the `'greatest'`. Those two rank the items with `by`.
 * @returns A collector of the kept items, all in input order.
 * @example
 * const feed = ['ad: shoes', 'news', 'ad: hats', 'sport'];
 * const isAd = (post: string) => post.startsWith('ad:');
 * collect(feed, limitedMatch(isAd, 1)); // => ['ad: shoes', 'news', 'sport']
 * collect(feed, limitedMatch(isAd, 1, { keep: 'last' })); // => ['news', 'ad: hats', 'sport']
 * @see limitedPerKey
 * @see extractFirst
 * @see filtering
 */
export function limitedMatch<T>(
  test: (item: T) => boolean,
  n: number,
  options: LimitOptions<T> = {},
): CallableCollector<T, T[]> {
  checkSynchronous('limitedMatch', 'test', test);
  const keep = keepRule<T, Candidate<T>>('limitedMatch', n, options);
  const { isDone } = keep;
  return limiting(test, keep, matchCodec(keep), (state, item, test, pass) => {
    if (!test(item)) state.others.push(item);
    else if (!isDone?.(state.inner)) state.inner = pass(state.inner, candidate(state, item));
    return state;
  });
}
