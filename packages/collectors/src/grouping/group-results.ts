import {
  asWholeResult,
  type Description,
  finish,
  grouped,
  type GroupKey,
  type Groups,
  type KeyTable,
} from '@foldwise/core/internal';
import { mapOf } from './value-map.js';

/** Makes a grouping's result of its groups' results. `isLast` says that no one needs `table` after. */
export type Arrange<K, V, R> = (
  table: KeyTable<K>,
  resultAt: (slot: number) => V,
  isLast: boolean,
) => R;

/** A grouping whose groups' results are arranged. `factory` names the shape, and takes the blame. */
export function groupedInto<T, K, V, R>(
  factory: string,
  key: GroupKey<T, K>,
  downstream: Description<T, V>,
  arrange: Arrange<K, V, R>,
): Description<T, R> {
  return {
    ...grouped(factory, key, downstream, (groups) =>
      arrange(groups.table, (slot) => downstream.finisher(groups.stateAt(slot)), false),
    ),
    consume: asWholeResult((groups: Groups<K>) =>
      arrange(groups.table, (slot) => finish(downstream, groups.stateAt(slot)), true),
    ),
  };
}

/** Arranges the results in a `Map`, in first-seen order. */
export function inMap<K, V>(
  table: KeyTable<K>,
  resultAt: (slot: number) => V,
  isLast: boolean,
): Map<K, V> {
  return isLast && !table.hasComposites ? table.intoMap(resultAt) : mapOf(table, resultAt);
}

/** The result of a group that took no item. Each call makes its own. */
export function emptyResult<V>(downstream: Description<never, V>): V {
  return finish(downstream, downstream.supplier());
}
