import { badArgument, checkSynchronous, isIterable } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { type Description, Feeder, mapped, publish } from '@foldwise/core/internal';
import { downstreamOf } from './downstream.js';

/**
 * Gives each item of the iterable `map(item)` to `downstream`, or else to an array. When
 * `downstream` is done it stops, inside that iterable too, and closes it.
 *
 * @example
 * collect(['a b', 'c d'], flatMapping((line) => line.split(' '), head(3))); // => ['a', 'b', 'c']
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
  return { ...inner, accumulator, wiring: { kind: 'leaf', add: accumulator, callbacks: [] } };
}
