import { checkKey, type Given, identity } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { valuePerKey } from '../containers/value-per-key.js';
import { afterUndefined, lateDownstreamOf } from './downstream.js';

/**
 * Gives the first item of each key to `downstream`, or else to an array. `key` defaults to the
 * item; Dates, arrays and plain objects compare by value.
 *
 * It holds one item for each key until the end, and never stops early.
 *
 * @example
 * collect(['ant', 'bee', 'wasp'], distinctBy((word) => word.length)); // => ['ant', 'wasp']
 */
export function distinctBy<T>(key?: (item: T) => unknown): CallableCollector<T, T[]>;
export function distinctBy<T, R>(
  key: ((item: T) => unknown) | undefined,
  downstream: AnyCollector<Given<T>, R>,
): CallableCollector<T, R>;
export function distinctBy<T>(
  key: (item: T) => unknown = identity,
  downstream?: AnyCollector<T, unknown>,
): CallableCollector<T, unknown> {
  checkKey('distinctBy', 'key', key, afterUndefined('distinctBy'));
  const finish = lateDownstreamOf('distinctBy', downstream);
  return valuePerKey('distinctBy', key, identity<T>, identity, ({ values }) => finish(values));
}
