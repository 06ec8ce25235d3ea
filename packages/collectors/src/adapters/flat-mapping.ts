import { badArgument, checkSynchronous, isIterable } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { type Description, downstreamOf, Feeder, mapped, publish } from '@foldwise/core/internal';

/**
 * Turns each item into any number of values, and collects them all.
 *
 * When `downstream` is done it stops, inside an item's iterable too, and closes that iterable. A
 * string is an iterable of its characters, so return `[text]` to keep it whole.
 *
 * @param map - Gives an array, or any other iterable, of an item's values.
 * @param downstream - Collects the values. By default they go into an array.
 * @returns A collector of all the values in order, or of `downstream`'s result for them.
 * @example
 * const orders = [{ products: ['tea', 'milk'] }, { products: ['tea'] }];
 * collect(orders, flatMapping((order) => order.products, countingBy()));
 * // => Map { 'tea' => 2, 'milk' => 1 }
 * @see mapping
 * @see groupingByEach
 */
export function flatMapping<T, U>(map: (item: T) => Iterable<U>): CallableCollector<T, U[]>;
export function flatMapping<T, U, R>(
  map: (item: T) => Iterable<U>,
  downstream: AnyCollector<U, R>,
): CallableCollector<T, R>;
export function flatMapping<T, U>(
  map: (item: T) => Iterable<U>,
  downstream?: AnyCollector<U, unknown>,
): CallableCollector<T, unknown> {
  checkSynchronous('flatMapping', 'map', map);
  return publish(mapped(map, flattened(downstreamOf('flatMapping', downstream))));
}

function flattened<U, R>(inner: Description<U, R>): Description<Iterable<U>, R> {
  // A feeder of its own, so that a few large batches reach generated code as many items would.
  const feeder = new Feeder<U, unknown>(inner);
  const accumulator = (state: unknown, items: Iterable<U>): unknown => {
    if (isIterable(items)) return feeder.addAll(state, items);
    throw badArgument('flatMapping', "map's result", 'iterable', items);
  };
  return {
    ...inner,
    accumulator,
    wiring: {
      holds: { as: 'is', parts: [inner] },
      add: (code, state, items) => `${state} = ${code.call(accumulator, state, items)};`,
    },
  };
}
