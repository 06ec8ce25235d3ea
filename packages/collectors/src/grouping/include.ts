import { badArgument, checkOptions, isIterable, tagOf } from '@foldwise/checks';
import { type Description, KeyTable } from '@foldwise/core/internal';
import { type Arrange, emptyResult, inMap } from './group-results.js';
import { mapOf } from './value-map.js';

/** An iterable of keys. A string is not one, since nobody means its letters. */
export type Keys<K> = Iterable<K> & object;

export type GroupingOptions<K> = {
  /** Keys whose groups always exist, first and in this order. It is read once, straight away. */
  include?: Keys<K> | undefined;
};

export function checkKeys(factory: string, name: string, keys: unknown): void {
  const isText = !Array.isArray(keys) && tagOf(keys) === 'String';
  if (isIterable(keys) && !isText) return;
  const advice = isText ? 'Put a single key in an array.' : undefined;
  throw badArgument(factory, name, 'an array or another iterable of keys', keys, advice);
}

/** The keys of the option `include`, checked. */
export function includedKeys<K>(factory: string, options: GroupingOptions<K>): K[] {
  checkOptions(factory, options, ['include']);
  const { include = [] } = options;
  checkKeys(factory, 'include', include);
  return [...include];
}

/** As `inMap`, with a group for each of `keys` first. The state knows nothing of them. */
export function including<K, V>(
  factory: string,
  keys: readonly K[],
  downstream: Description<never, V>,
): Arrange<K, V, Map<K, V>> {
  if (keys.length === 0) return inMap;
  const included = tableOf(factory, keys).keys;
  return (...groups) => {
    const table = tableOf(factory, included);
    const results = new Map<number, V>();
    for (const [key, result] of inMap(...groups)) results.set(table.slotOf(key), result);
    return mapOf(table, (slot) =>
      results.has(slot) ? (results.get(slot) as V) : emptyResult(downstream),
    );
  };
}

/** A table of the distinct ones among `keys`. */
export function tableOf<K>(factory: string, keys: Iterable<K>): KeyTable<K> {
  const table = new KeyTable<K>(factory);
  for (const key of keys) table.slotOf(key);
  return table;
}
