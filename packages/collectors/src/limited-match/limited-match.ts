import { append, checkKey, checkSynchronous } from '@foldwise/checks';
import type { CallableCollector, Codec } from '@foldwise/core';
import { builtIn, combine, type Description, grouped } from '@foldwise/core/internal';
import { type Candidate, type Limited, matchCodec, perKeyCodec } from './candidates.js';
import { keeper, type LimitOptions } from './keep.js';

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
  const keep = keeper<T, Candidate<T>>('limitedMatch', n, options);
  const { isDone } = keep;
  return limiting(test, keep, matchCodec(keep), (state, item, test, pass) => {
    if (!test(item)) state.others.push(item);
    else if (!isDone?.(state.inner)) state.inner = pass(state.inner, candidate(state, item));
    return state;
  });
}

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
  const keep = keeper<T, Candidate<T>>('limitedPerKey', n, options);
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

function candidate<T>(state: Limited<T>, item: T, key?: unknown): Candidate<T> {
  return { item, key, index: state.candidates++, offset: state.others.length };
}

/** `accumulator` is handed `read`, and a function that passes a candidate to `keep`. */
function limiting<T>(
  read: (item: T) => unknown,
  keep: Description<Candidate<T>, Candidate<T>[]>,
  codec: Codec<Limited<T>>,
  accumulator: (
    state: Limited<T>,
    item: T,
    read: (item: T) => unknown,
    pass: typeof keep.accumulator,
  ) => Limited<T>,
): CallableCollector<T, T[]> {
  return builtIn({
    shape: keep.shape,
    supplier: (): Limited<T> => ({ candidates: 0, others: [], inner: keep.supplier() }),
    callbacks: [read, keep],
    accumulator,
    combiner(left, right) {
      for (const kept of keep.finisher(right.inner)) {
        kept.index += left.candidates;
        kept.offset += left.others.length;
      }
      left.inner = combine(keep, left.inner, right.inner);
      left.candidates += right.candidates;
      append(left.others, right.others);
      return left;
    },
    finisher: ({ others, inner }) => interleave(others.slice(), keep.finisher(inner)),
    consume: ({ others, inner }) => interleave(others, keep.finisher(inner)),
    codec,
    isPlain: keep.isPlain,
  });
}

/** Puts the kept candidates back among the other items, in place. */
function interleave<T>(items: T[], kept: Candidate<T>[]): T[] {
  let end = items.length;
  for (const { item } of kept) items.push(item);
  // From the back, so that no item is overwritten before it has moved.
  for (let i = kept.sort((a, b) => a.index - b.index).length - 1; i >= 0; i--) {
    // The bounds are for a saved state, whose offsets may have been damaged.
    const offset = Math.max(0, Math.min(kept[i].offset, end));
    for (; end > offset; end--) items[end + i] = items[end - 1];
    items[offset + i] = kept[i].item;
  }
  return items;
}
