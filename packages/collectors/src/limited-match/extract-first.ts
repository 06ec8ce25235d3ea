import { checkSynchronous } from '@foldwise/checks';
import { type CallableCollector, Collector } from '@foldwise/core';
import { append } from '../containers/to-array.js';
import { builtIn } from '../shapes.js';

interface Extraction<T> {
  readonly items: T[];
  /** Where the first passing item is among `items`, or -1. */
  index: number;
}

/**
 * The first item that passes `test` as `found`, or `undefined`, and all the others in order as
 * `rest`.
 *
 * @example
 * collect([1, 2, 3, 4], extractFirst((n) => n > 2)); // => { found: 3, rest: [1, 2, 4] }
 */
export function extractFirst<T>(
  test: (item: T) => boolean,
): CallableCollector<T, { found: T | undefined; rest: T[] }> {
  checkSynchronous('extractFirst', 'test', test);
  const extraction = Collector.of({
    supplier: (): Extraction<T> => ({ items: [], index: -1 }),
    accumulator(state, item: T) {
      if (state.index < 0 && test(item)) state.index = state.items.length;
      state.items.push(item);
      return state;
    },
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
  return builtIn('extractFirst', extraction);
}
