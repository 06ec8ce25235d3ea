// The two collectors that keep something for each key. Their callers turn it into a result.

import { identity } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { assemble, combine, Groups, keeping, wireGroup, wirePair } from '@foldwise/core/internal';

/** A state of `downstream` for each key. */
export function statePerKey<T, K, R>(
  factory: string,
  key: (item: T) => K,
  downstream: AnyCollector<T, unknown>,
  finisher: (groups: Groups<K, unknown>) => R,
): CallableCollector<T, R> {
  const join = (left: unknown, right: unknown): unknown => combine(downstream, left, right);
  return perKey(factory, wireGroup(key, downstream), join, finisher, downstream);
}

/** One value for each key. `join` makes one of two. */
export function valuePerKey<T, K, V, R>(
  factory: string,
  key: (item: T) => K,
  value: (item: T) => V,
  join: (left: V, right: V, key: K) => V,
  finisher: (groups: Groups<K, V>) => R,
): CallableCollector<T, R> {
  const accumulator = wirePair(key, value, (groups: Groups<K, V>, k, v) =>
    groups.merge(k, v, join),
  );
  return perKey(factory, accumulator, join, finisher);
}

function perKey<T, K, S, R>(
  factory: string,
  accumulator: (groups: Groups<K, S>, item: T) => Groups<K, S>,
  join: (left: S, right: S, key: K) => S,
  finisher: (groups: Groups<K, S>) => R,
  downstream?: AnyCollector<T, unknown>,
): CallableCollector<T, R> {
  const { encode = identity, decode = identity } = downstream?.codec ?? {};
  return assemble({
    supplier: () => new Groups<K, S>(factory),
    accumulator,
    combiner: (left, right) => left.mergeAll(right, join),
    finisher,
    characteristics: keeping(downstream, ['SEQUENTIAL', 'CONCURRENT']),
    codec: {
      encode: (groups) => groups.keys().map((key, slot) => [key, encode(groups.states[slot])]),
      decode(data) {
        const groups = new Groups<K, S>(factory);
        for (const [key, state] of data as [K, unknown][]) groups.add(key, decode(state) as S);
        return groups;
      },
    },
  });
}
