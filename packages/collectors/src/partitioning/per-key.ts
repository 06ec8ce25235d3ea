// The two collectors that keep something for each key. Their callers turn it into a result.

import type { AnyCollector, CallableCollector, Codec } from '@foldwise/core';
import {
  assemble,
  characteristicsWhere,
  combine,
  Groups,
  keeping,
  wireGroup,
  wirePair,
} from '@foldwise/core/internal';

/** A state of `downstream` for each key. */
export function statePerKey<T, K, R>(
  factory: string,
  key: (item: T) => K,
  downstream: AnyCollector<T, unknown>,
  finisher: (groups: Groups<K, unknown>) => R,
): CallableCollector<T, R> {
  return assemble({
    supplier: () => new Groups<K, unknown>(factory),
    accumulator: wireGroup(key, downstream),
    combiner: (left, right) => left.mergeAll(right, (a, b) => combine(downstream, a, b)),
    finisher,
    characteristics: keeping(downstream, ['SEQUENTIAL', 'CONCURRENT']),
    codec: codecOf<K, unknown>(factory, downstream.codec),
  });
}

/** One value for each key. `join` makes one of two. */
export function valuePerKey<T, K, V, R>(
  factory: string,
  key: (item: T) => K,
  value: (item: T) => V,
  join: (left: V, right: V, key: K) => V,
  finisher: (groups: Groups<K, V>) => R,
): CallableCollector<T, R> {
  return assemble({
    supplier: () => new Groups<K, V>(factory),
    accumulator: wirePair(key, value, (groups: Groups<K, V>, k, v) => groups.merge(k, v, join)),
    combiner: (left, right) => left.mergeAll(right, join),
    finisher,
    characteristics: characteristicsWhere(() => false),
    codec: codecOf<K, V>(factory, undefined),
  });
}

function codecOf<K, S>(factory: string, inner: Codec<S> | undefined): Codec<Groups<K, S>> {
  return {
    encode: (groups) => ({
      keys: groups.keys(),
      states: groups.states.map((state) => (inner ? inner.encode(state) : state)),
    }),
    decode(data) {
      const { keys, states } = data as { keys: K[]; states: S[] };
      const groups = new Groups<K, S>(factory);
      keys.forEach((key, i) => groups.add(key, inner ? inner.decode(states[i]) : states[i]));
      return groups;
    },
  };
}
