import { checkSynchronous } from '@foldwise/checks';
import { type CallableCollector, Collector } from '@foldwise/core';
import { collectingAndThen } from '../adapters/collecting-and-then.js';
import { mapping } from '../adapters/mapping.js';
import { builtIn } from '../shapes.js';

/**
 * Whether some item passes `test`: `false` for no items. Stops at the first that does.
 *
 * @example
 * collect([3, 9, 4], anyMatch((n) => n > 5)); // => true
 */
export function anyMatch<T>(test: (item: T) => boolean): CallableCollector<T, boolean> {
  return finding('anyMatch', test, true);
}

/**
 * Whether every item passes `test`: `true` for no items. Stops at the first that fails.
 *
 * @example
 * collect([3, 9, 4], allMatch((n) => n > 5)); // => false
 */
export function allMatch<T>(test: (item: T) => boolean): CallableCollector<T, boolean> {
  return collectingAndThen(finding('allMatch', test, false), (found) => !found);
}

/**
 * Whether no item passes `test`: `true` for no items. Stops at the first that does.
 *
 * @example
 * collect([3, 9, 4], noneMatch((n) => n < 0)); // => true
 */
export function noneMatch<T>(test: (item: T) => boolean): CallableCollector<T, boolean> {
  return collectingAndThen(finding('noneMatch', test, true), (found) => !found);
}

/** Whether `test` gives `sought` for some item. */
function finding<T>(
  factory: string,
  test: (item: T) => unknown,
  sought: boolean,
): CallableCollector<T, boolean> {
  checkSynchronous(factory, 'test', test);
  const found = Collector.of<unknown, boolean>({
    supplier: () => false,
    accumulator: (isFound, outcome) => isFound || Boolean(outcome) === sought,
    combiner: (left, right) => left || right,
    isDone: (isFound) => isFound,
    characteristics: ['UNORDERED', 'CONCURRENT'],
  });
  return mapping(test, builtIn(factory, found));
}
