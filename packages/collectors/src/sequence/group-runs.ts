import { checkSynchronous } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { leaf, publish } from '@foldwise/core/internal';
import { append } from '../containers/to-array.js';

/**
 * The items cut into runs of neighbours: a new run starts wherever `test(previous, next)` fails.
 *
 * @example
 * collect([1, 2, 3, 7, 8], groupRuns((previous, next) => next === previous + 1));
 * // => [[1, 2, 3], [7, 8]]
 */
export function groupRuns<T>(test: (previous: T, next: T) => boolean): CallableCollector<T, T[][]> {
  checkSynchronous('groupRuns', 'test', test);
  return publish(
    leaf({
      shape: { factory: 'groupRuns' },
      supplier: (): T[][] => [],
      callbacks: [test],
      accumulator(runs, item: T, test) {
        if (runs.length > 0 && test(lastOf(lastOf(runs)), item)) lastOf(runs).push(item);
        else runs.push([item]);
        return runs;
      },
      combiner(left, right) {
        const continues =
          left.length > 0 && right.length > 0 && test(lastOf(lastOf(left)), right[0][0]);
        if (continues) append(lastOf(left), right[0]);
        return append(left, continues ? right.slice(1) : right);
      },
      finisher: (runs) => runs.map((run) => run.slice()),
    }),
  );
}

function lastOf<T>(items: readonly T[]): T {
  return items[items.length - 1];
}
