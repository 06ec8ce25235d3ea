import { identity, show } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { builtIn, calling, KeyTable } from '@foldwise/core/internal';

/** A value for each slot of the table. */
export interface Values<K, V> {
  readonly table: KeyTable<K>;
  readonly values: V[];
}

/** How a key and its value are stored. */
interface EntryCodec<K, V> {
  readonly encode: (entry: [K, V]) => unknown;
  readonly decode: (stored: never) => [K, V];
}

/**
 * One value for each key, of which `finisher` makes the result. `join` makes one value of two.
 * Without it, a repeated key is an error.
 */
export function valuePerKey<T, K, V, R>(
  factory: string,
  key: (item: T) => K,
  value: (item: T) => V,
  join: ((left: V, right: V) => V) | undefined,
  finisher: (state: Values<K, V>) => R,
  { encode, decode }: EntryCodec<K, V> = { encode: identity, decode: identity },
): CallableCollector<T, R> {
  const supplier = (): Values<K, V> => ({ table: new KeyTable(factory), values: [] });

  function refuse(left: V, right: V, duplicate: K): never {
    throw new Error(
      `${factory}: duplicate key ${show(duplicate)}, with the values ${show(left)} and ` +
        `${show(right)}. Give a merge function, or use groupingBy.`,
    );
  }

  function checkKeysDiffer(left: Values<K, V>, right: Values<K, V>): void {
    for (const [entryKey, entryValue] of entriesOf(right)) {
      const slot = left.table.find(entryKey);
      if (slot >= 0) refuse(left.values[slot], entryValue, entryKey);
    }
  }

  const joinOrRefuse: (left: V, right: V, key: K) => V = join ?? refuse;

  function put(state: Values<K, V>, itemKey: K, itemValue: V): Values<K, V> {
    const { table, values } = state;
    const slot = table.slotOf(itemKey);
    values[slot] =
      slot < values.length ? joinOrRefuse(values[slot], itemValue, itemKey) : itemValue;
    return state;
  }

  function putAll(state: Values<K, V>, entries: [K, V][]): Values<K, V> {
    for (const [entryKey, entryValue] of entries) put(state, entryKey, entryValue);
    return state;
  }

  return builtIn({
    shape: { factory },
    supplier,
    ...calling([key, value], (state: Values<K, V>, item: T, key, value) =>
      put(state, key(item), value(item)),
    ),
    combiner: (left, right) => putAll(left, entriesOf(right)),
    checkCombine: join ? undefined : checkKeysDiffer,
    finisher,
    codec: {
      encode: (state) => entriesOf(state).map(encode),
      decode: (data) => putAll(supplier(), (data as never[]).map(decode)),
    },
  });
}

export function entriesOf<K, V>({ table, values }: Values<K, V>): [K, V][] {
  return table.keys.map((key, slot) => [key, values[slot]]);
}
