import { badArgument } from '@foldwise/checks';

/** An object with keys of type `K`. Of a few known keys, any may be absent. */
export type ObjectOf<K extends PropertyKey, V> =
  Record<never, never> extends Record<K, V> ? Record<K, V> : { [Name in K]?: V };

/** A key as an object holds it. One that would become `[object Object]` or `null` is refused. */
export function propertyKeyOf(factory: string, key: unknown, advice: string): string | symbol {
  if (typeof key === 'string' || typeof key === 'symbol') return key;
  if (['number', 'bigint', 'boolean'].includes(typeof key)) return String(key);
  throw badArgument(factory, 'a key', 'a string, a number or a symbol', key, advice);
}
