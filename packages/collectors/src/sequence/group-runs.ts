import { checkSynchronous } from '@foldwise/checks';
import { type CallableCollector, Collector } from '@foldwise/core';
import { SKIP, wireRelate } from '@foldwise/core/internal';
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

  function add(runs: T[][], item: T, continues = false): T[][] {
    if (continues) lastOf(runs).push(item);
    else runs.push([item]);
    return runs;
  }

  return Collector.of({
    supplier: (): T[][] => [],
    accumulator: wireRelate<T, boolean, T[][]>({
      recall: (runs) => (runs.length === 0 ? SKIP : lastOf(lastOf(runs))),
      relate: test,
      start: add,
      add,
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
