import {
  checkCount,
  checkFunction,
  checkIterable,
  checkKey,
  checkOrder,
  checkSynchronous,
  identity,
} from '@foldwise/checks';
import * as collectors from '@foldwise/collectors';
import type { Order } from '@foldwise/collectors';
import { type AnyCollector, collect } from '@foldwise/core';
import { adopt, publish } from '@foldwise/core/internal';
import { open } from './source.js';
import { distinct, droppingWhile, limiting, skipping, takingWhile } from './steps.js';
import type { Stream } from './stream.js';

/** Wraps a collector of `U`s, which will take at most `demand` of them, into one of `T`s. */
type Wrap<T, U> = <R>(downstream: AnyCollector<U, R>, demand: number) => AnyCollector<T, R>;

/** Runs the steps so far into a collector, which will take at most `demand` items. */
type Run<T> = <R>(downstream: AnyCollector<T, R>, demand: number) => R;

/**
 * A lazy, chainable front for collectors. Each step wraps the final collector, so a stream is one
 * pass that stops as soon as it can.
 *
 * A stream over an array or another collection can be run again and branched. A second run over an
 * iterator, such as a generator, throws.
 *
 * @example
 * stream([5, 3, 8, 1, 9])
 *   .filter((n) => n > 1)
 *   .sorted()
 *   .limit(2)
 *   .toArray();
 * // => [3, 5]
 */
export function stream<T>(source: Iterable<T>): Stream<T> {
  checkIterable('stream', source);
  return new Pipeline<T>((downstream) => collect(open(source), downstream));
}

class Pipeline<T> implements Stream<T> {
  readonly #run: Run<T>;

  constructor(run: Run<T>) {
    this.#run = run;
  }

  filter(test: (item: T) => boolean): Stream<T> {
    checkSynchronous('filter', 'test', test);
    return this.#step<T>((downstream) => collectors.filtering(test, downstream));
  }

  map<U>(map: (item: T) => U): Stream<U> {
    checkFunction('map', 'map', map);
    return this.#step<U>((downstream) => collectors.mapping(map, downstream), identity);
  }

  flatMap<U>(map: (item: T) => Iterable<U>): Stream<U> {
    checkSynchronous('flatMap', 'map', map);
    return this.#step<U>((downstream) => collectors.flatMapping(map, downstream));
  }

  distinct(key: (item: T) => unknown = identity): Stream<T> {
    checkKey('distinct', 'key', key);
    return this.#step<T>((downstream) => distinct(key, downstream));
  }

  sorted(order = identity as Order<T>): Stream<T> {
    checkOrder('sorted', 'order', order);
    return this.#step<T>((downstream, demand) =>
      collectors.collectingAndThen(
        demand === Infinity ? collectors.sorting(order) : collectors.least(demand, order),
        (items) => collect(items, downstream),
      ),
    );
  }

  skip(n: number): Stream<T> {
    checkCount('skip', 'n', n);
    return this.#step<T>(
      (downstream) => skipping(n, downstream),
      (demand) => n + demand,
    );
  }

  limit(n: number): Stream<T> {
    checkCount('limit', 'n', n);
    return this.#step<T>(
      (downstream) => limiting(n, downstream),
      (demand) => Math.min(n, demand),
    );
  }

  takeWhile(test: (item: T) => boolean): Stream<T> {
    checkSynchronous('takeWhile', 'test', test);
    return this.#step<T>((downstream) => takingWhile(test, downstream), identity);
  }

  dropWhile(test: (item: T) => boolean): Stream<T> {
    checkSynchronous('dropWhile', 'test', test);
    return this.#step<T>((downstream) => droppingWhile(test, downstream));
  }

  peek(action: (item: T) => void): Stream<T> {
    checkFunction('peek', 'action', action);
    return this.map((item) => {
      action(item);
      return item;
    });
  }

  pairMap<U>(map: (previous: T, next: T) => U): Stream<U> {
    checkFunction('pairMap', 'map', map);
    return this.#step<U>(
      (downstream) => collectors.pairMapping(map, downstream),
      (demand) => demand + 1,
    );
  }

  collect<R>(collector: AnyCollector<T, R>): R {
    return this.#run(publish(adopt('collect', collector, 'the argument')), Infinity);
  }

  toArray(): T[] {
    return this.collect(collectors.toArray());
  }

  forEach(action: (item: T) => void): void {
    checkFunction('forEach', 'action', action);
    this.map(action).count();
  }

  count(): number {
    return this.collect(collectors.counting());
  }

  reduce(op: (left: T, right: T) => T): T | undefined;
  reduce<U>(initial: U, op: (left: U, item: T) => U): U;
  reduce(...args: unknown[]): unknown {
    checkSynchronous('reduce', 'op', args.at(-1));
    return this.collect(collectors.reducing(...(args as [(left: T, right: T) => T])));
  }

  findFirst(): T | undefined {
    return this.#run(collectors.first<T>(), 1);
  }

  min(order?: Order<T>): T | undefined {
    return this.collect(collectors.minBy(order));
  }

  max(order?: Order<T>): T | undefined {
    return this.collect(collectors.maxBy(order));
  }

  anyMatch(test: (item: T) => boolean): boolean {
    return this.collect(collectors.anyMatch(test));
  }

  allMatch(test: (item: T) => boolean): boolean {
    return this.collect(collectors.allMatch(test));
  }

  noneMatch(test: (item: T) => boolean): boolean {
    return this.collect(collectors.noneMatch(test));
  }

  /** `need` says how many items the step may take in, to give out `demand` of them. */
  #step<U>(wrap: Wrap<T, U>, need: (demand: number) => number = () => Infinity): Stream<U> {
    return new Pipeline<U>((downstream, demand) =>
      this.#run(wrap(downstream, demand), need(demand)),
    );
  }
}
