import type { Gatherer, Order } from '@foldwise/collectors';
import type { AnyCollector } from '@foldwise/core';

/**
 * A lazy sequence of steps over a source. A step gives a new stream and leaves this one as it was.
 * Nothing is read until a method gives a result, and then no more than that result needs.
 * A `for...of` loop reads it an item at a time, and leaving the loop closes the source.
 */
export interface Stream<T> extends Iterable<T> {
  /** The items that pass `test`. A guard narrows their type. */
  filter<S extends T>(test: (item: T) => item is S): Stream<S>;
  filter(test: (item: T) => boolean): Stream<T>;
  /** `map` of each item. */
  map<U>(map: (item: T) => U): Stream<U>;
  /** The items of the iterable that `map` gives for each item. */
  flatMap<U>(map: (item: T) => Iterable<U>): Stream<U>;
  /** The outputs of a gatherer, such as windows or running results. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the state's type is erased here
  gather<U>(gatherer: Gatherer<T, any, U>): Stream<U>;
  /** The items in arrays of `size`, as from `gather(windowFixed(size))`. The last may be shorter. */
  batch(size: number): Stream<T[]>;
  /** The first item of each key, as soon as it comes. Keys compare as in `groupingBy`. */
  distinct(key?: (item: T) => unknown): Stream<T>;
  /** The items in ascending order, ties in input order. Before a `limit(n)`, it holds only n. */
  sorted(order?: Order<T>): Stream<T>;
  /** All but the first `n` items. */
  skip(n: number): Stream<T>;
  /** The first `n` items. */
  limit(n: number): Stream<T>;
  /** The items before the first that fails `test`. A guard narrows their type. */
  takeWhile<S extends T>(test: (item: T) => item is S): Stream<S>;
  takeWhile(test: (item: T) => boolean): Stream<T>;
  /** The items from the first that fails `test`. */
  dropWhile(test: (item: T) => boolean): Stream<T>;
  /** The same items, calling `action` on each as it passes. */
  peek(action: (item: T) => void): Stream<T>;
  /** `map` of each pair of neighbours. */
  pairMap<U>(map: (previous: T, next: T) => U): Stream<U>;

  /** The collector's result for the items. */
  collect<R>(collector: AnyCollector<T, R>): R;
  /** The items, in order. */
  toArray(): T[];
  /** Calls `action` on each item. */
  forEach(action: (item: T) => void): void;
  /** How many items there are. */
  count(): number;
  /** The items joined from the left by `op`, starting from `initial` if there is one. */
  reduce(op: (left: T, right: T) => T): T | undefined;
  reduce<U>(initial: U, op: (left: U, item: T) => U): U;
  /** The first item, or `undefined` if there is none. */
  findFirst(): T | undefined;
  /** The least item, or `undefined` if there is none. Ties go to the earlier. */
  min(order?: Order<T>): T | undefined;
  /** The greatest item, or `undefined` if there is none. Ties go to the earlier. */
  max(order?: Order<T>): T | undefined;
  /** Whether some item passes `test`. */
  anyMatch(test: (item: T) => boolean): boolean;
  /** Whether every item passes `test`. */
  allMatch(test: (item: T) => boolean): boolean;
  /** Whether no item passes `test`. */
  noneMatch(test: (item: T) => boolean): boolean;
}
