import { append, checkSynchronous } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { builtIn, calling } from '@foldwise/core/internal';

interface Extraction<T> {
  readonly items: T[];
  /** Where the first passing item is among `items`, or -1. */
  index: number;
}

/**
 * Takes the first item that passes a test out of a list, and keeps the rest.
 *
 * @param test - Says whether an item is the one to take out.
 * @returns A collector of `{ found, rest }`. `found` is the item, or `undefined` if none passes,
 *   and `rest` has all the others in order.
 * @example
 * const files = ['index.ts', 'README.md', 'LICENSE'];
 * collect(files, extractFirst((file) => file.endsWith('.md')));
 * // => { found: 'README.md', rest: ['index.ts', 'LICENSE'] }
 * @see first
 * @see partitioningBy
 * @see limitedMatch
 */
export function extractFirst<T>(
  test: (item: T) => boolean,
): CallableCollector<T, { found: T | undefined; rest: T[] }> {
  checkSynchronous('extractFirst', 'test', test);
  return builtIn({
    shape: { factory: 'extractFirst' },
    supplier: (): Extraction<T> => ({ items: [], index: -1 }),
    ...calling([test], (state: Extraction<T>, item: T, test) => {
      if (state.index < 0 && test(item)) state.index = state.items.length;
      state.items.push(item);
      return state;
    }),
    combiner(left, right) {
      if (left.index < 0 && right.index >= 0) left.index = left.items.length + right.index;
      append(left.items, right.items);
      return left;
    },
    finisher({ items, index }) {
      const rest = items.slice();
      return { found: index < 0 ? undefined : rest.splice(index, 1)[0], rest };
    },
  });
}
