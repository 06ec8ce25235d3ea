import type { Gatherer, Order } from '@foldwise/collectors';
import type { AnyCollector } from '@foldwise/core';

/**
 * A lazy sequence of steps over an async source. It has the steps of a `Stream`, and gives its
 * results as promises. A `for await` loop reads it an item at a time, and leaving the loop closes the source.
 *
 * Only `forEach` awaits its callback. Every other callback is synchronous.
 */
export interface AsyncStream<T> extends AsyncIterable<T> {
  /** The items that pass `test`. A guard narrows their type. */
  filter<S extends T>(test: (item: T) => item is S): AsyncStream<S>;
  filter(test: (item: T) => boolean): AsyncStream<T>;
  /** `map` of each item. */
  map<U>(map: (item: T) => U): AsyncStream<U>;
  /** The items of the iterable that `map` gives for each item. */
  flatMap<U>(map: (item: T) => Iterable<U>): AsyncStream<U>;
  /** The outputs of a gatherer, such as windows or running results. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the state's type is erased here
  gather<U>(gatherer: Gatherer<T, any, U>): AsyncStream<U>;
  /**
   * The items in arrays of up to `size`, none of them empty. With `maxWait`, a batch comes out that
   * many milliseconds after its first item, even if the source is silent. If the source throws, the
   * open batch comes out before the error.
   */
  batch(size: number, options?: { maxWait?: number | undefined }): AsyncStream<T[]>;
  /** The first item of each key, as soon as it comes. Keys compare as in `groupingBy`. */
  distinct(key?: (item: T) => unknown): AsyncStream<T>;
  /** The items in ascending order, ties in input order. Before a `limit(n)`, it holds only n. */
  sorted(order?: Order<T>): AsyncStream<T>;
  /** All but the first `n` items. */
  skip(n: number): AsyncStream<T>;
  /** The first `n` items. */
  limit(n: number): AsyncStream<T>;
  /** The items before the first that fails `test`. A guard narrows their type. */
  takeWhile<S extends T>(test: (item: T) => item is S): AsyncStream<S>;
  takeWhile(test: (item: T) => boolean): AsyncStream<T>;
  /** The items from the first that fails `test`. */
  dropWhile(test: (item: T) => boolean): AsyncStream<T>;
  /** The same items, calling `action` on each as it passes. */
  peek(action: (item: T) => void): AsyncStream<T>;
  /** `map` of each pair of neighbours. */
  pairMap<U>(map: (previous: T, next: T) => U): AsyncStream<U>;

  /** The collector's result for the items. */
  collect<R>(collector: AnyCollector<T, R>): Promise<R>;
  /** The items, in order. */
  toArray(): Promise<T[]>;
  /** Calls `action` on each item, and awaits its result before reading on. */
  forEach(action: (item: T) => unknown): Promise<void>;
  /** How many items there are. */
  count(): Promise<number>;
  /** The items joined from the left by `op`, starting from `initial` if there is one. */
  reduce(op: (left: T, right: T) => T): Promise<T | undefined>;
  reduce<U>(initial: U, op: (left: U, item: T) => U): Promise<U>;
  /** The first item, or `undefined` if there is none. */
  findFirst(): Promise<T | undefined>;
  /** The least item, or `undefined` if there is none. Ties go to the earlier. */
  min(order?: Order<T>): Promise<T | undefined>;
  /** The greatest item, or `undefined` if there is none. Ties go to the earlier. */
  max(order?: Order<T>): Promise<T | undefined>;
  /** Whether some item passes `test`. */
  anyMatch(test: (item: T) => boolean): Promise<boolean>;
  /** Whether every item passes `test`. */
  allMatch(test: (item: T) => boolean): Promise<boolean>;
  /** Whether no item passes `test`. */
  noneMatch(test: (item: T) => boolean): Promise<boolean>;
}
