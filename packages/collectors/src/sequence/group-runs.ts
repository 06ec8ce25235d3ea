import { append, checkSynchronous } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { builtIn, calling } from '@foldwise/core/internal';

/**
 * Cuts the items into runs of neighbours that belong together, such as sessions or streaks.
 *
 * @param test - Says whether an item continues the run of the one before it. It is given the
 *   earlier item first, and a new run starts wherever it fails.
 * @returns A collector of the runs, each an array of items, in input order.
 * @example
 * const clicks = [{ minute: 0 }, { minute: 10 }, { minute: 95 }];
 * collect(clicks, groupRuns((previous, next) => next.minute - previous.minute <= 30));
 * // => [[{ minute: 0 }, { minute: 10 }], [{ minute: 95 }]]
 * @see windowBy
 * @see pairMapping
 * @see gaps
 */
export function groupRuns<T>(test: (previous: T, next: T) => boolean): CallableCollector<T, T[][]> {
  checkSynchronous('groupRuns', 'test', test);
  return builtIn({
    shape: { factory: 'groupRuns' },
    supplier: (): T[][] => [],
    ...calling([test], (runs: T[][], item: T, test) => {
      if (runs.length > 0 && test(lastOf(lastOf(runs)), item)) lastOf(runs).push(item);
      else runs.push([item]);
      return runs;
    }),
    combiner(left, right) {
      const continues =
        left.length > 0 && right.length > 0 && test(lastOf(lastOf(left)), right[0][0]);
      if (continues) append(lastOf(left), right[0]);
      return append(left, continues ? right.slice(1) : right);
    },
    finisher: (runs) => runs.map((run) => run.slice()),
  });
}

function lastOf<T>(items: readonly T[]): T {
  return items[items.length - 1];
}
