import { checkFunction } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { mapped, publish } from '@foldwise/core/internal';
import { downstreamOf } from './downstream.js';

/**
 * Gives `map(item)` to `downstream`, or else to an array. Equals `downstream(items.map(map))`, and
 * stops early when `downstream` does.
 *
 * @example
 * collect(['ant', 'wasp'], mapping((word) => word.length)); // => [3, 4]
 */
export function mapping<T, U>(map: (item: T) => U): CallableCollector<T, U[]>;
export function mapping<T, U, R>(
  map: (item: T) => U,
  downstream: AnyCollector<U, R>,
): CallableCollector<T, R>;
export function mapping<T, U>(
  map: (item: T) => U,
  downstream?: AnyCollector<U, unknown>,
): CallableCollector<T, unknown> {
  checkFunction('mapping', 'map', map);
  return publish(mapped(map, downstreamOf('mapping', downstream)));
}
