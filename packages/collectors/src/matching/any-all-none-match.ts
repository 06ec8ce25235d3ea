import { checkSynchronous } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { builtIn } from '@foldwise/core/internal';
import { collectingAndThen } from '../adapters/collecting-and-then.js';
import { mapping } from '../adapters/mapping.js';

/**
 * Tells whether at least one item passes a test.
 *
 * It stops reading at the first item that does.
 *
 * @param test - The question to ask of each item.
 * @returns A collector of a boolean, which is `false` for no items.
 * @example
 * const requests = [{ status: 200 }, { status: 503 }, { status: 200 }];
 * collect(requests, anyMatch((request) => request.status >= 500)); // => true
 * @see allMatch
 * @see noneMatch
 * @see first
 */
export function anyMatch<T>(test: (item: T) => boolean): CallableCollector<T, boolean> {
  return finding('anyMatch', test, true);
}

/**
 * Tells whether every item passes a test.
 *
 * It stops reading at the first item that fails.
 *
 * @param test - The question to ask of each item.
 * @returns A collector of a boolean, which is `true` for no items.
 * @example
 * const orders = [{ paid: true }, { paid: false }, { paid: true }];
 * collect(orders, allMatch((order) => order.paid)); // => false
 * @see anyMatch
 * @see noneMatch
 */
export function allMatch<T>(test: (item: T) => boolean): CallableCollector<T, boolean> {
  return collectingAndThen(finding('allMatch', test, false), (found) => !found);
}

/**
 * Tells whether no item passes a test.
 *
 * It stops reading at the first item that does.
 *
 * @param test - The question to ask of each item.
 * @returns A collector of a boolean, which is `true` for no items.
 * @example
 * const products = [{ stock: 12 }, { stock: 3 }];
 * collect(products, noneMatch((product) => product.stock === 0)); // => true
 * @see anyMatch
 * @see allMatch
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
  const found = builtIn<unknown, boolean>({
    shape: { factory },
    supplier: () => false,
    accumulator: (isFound, outcome) => isFound || Boolean(outcome) === sought,
    combiner: (left, right) => left || right,
    isDone: (isFound) => isFound,
    characteristics: ['UNORDERED', 'CONCURRENT'],
  });
  return mapping(test, found);
}
