import { checkChoice, checkOptions } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { adopt, builtIn, defaultDownstream, finished, mapped } from '@foldwise/core/internal';
import { checkedKey, compareKeys, type Order, type Ordering, orderingOf } from './ordering.js';

type Ties = 'shared' | 'dense' | 'ordinal';

/**
 * Gives each item's rank, from 1 for the smallest, in the order of the input.
 *
 * Missing keys rank last, and tie with each other. It holds a key for every item. To put the ranks
 * on their rows, or to rank within groups, use it in `annotating`.
 *
 * @param order - A function that gives the key to rank by, or a comparator. By default the items
 * themselves are compared. To give the largest the rank 1, use `descending`.
 * @param options - `ties` says how equal items rank. `'shared'`, the default, gives 1, 1, 3, as SQL's
 * RANK does. `'dense'` gives 1, 1, 2. `'ordinal'` gives 1, 2, 3, with the earlier item first.
 * @returns A collector of an array with a rank for each item.
 * @example
 * const players = [{ points: 7 }, { points: 9 }, { points: 4 }, { points: 9 }];
 * collect(players, ranks(descending((player) => player.points))); // => [3, 1, 4, 1]
 * collect([7, 9, 4, 7], ranks(undefined, { ties: 'dense' })); // => [2, 3, 1, 2]
 * @see annotating
 * @see sorting
 * @see greatest
 */
export function ranks<T>(
  order?: Order<T>,
  options: { ties?: Ties | undefined } = {},
): CallableCollector<T, number[]> {
  const ordering = orderingOf('ranks', order);
  checkOptions('ranks', options, ['ties']);
  const { ties = 'shared' } = options;
  checkChoice('ranks', 'ties', ties, ['shared', 'dense', 'ordinal']);

  const keys = mapped((item: T) => checkedKey(ordering, item), adopt('ranks', defaultDownstream()));
  return builtIn({
    ...finished(keys, (all) => ranksOf(all, ordering, ties)),
    shape: { factory: 'ranks', settings: { by: ordering.settings.by } },
  });
}

function ranksOf(keys: readonly unknown[], ordering: Ordering<never>, ties: Ties): number[] {
  const compare = (a: number, b: number): number => compareKeys(ordering, keys[a], keys[b]);
  const result = keys.map((_, index) => index);
  const sorted = result.slice().sort(compare);
  let rank = 0;
  sorted.forEach((index, place) => {
    const isTie = ties !== 'ordinal' && place > 0 && compare(sorted[place - 1], index) === 0;
    if (!isTie) rank = ties === 'dense' ? rank + 1 : place + 1;
    result[index] = rank;
  });
  return result;
}
