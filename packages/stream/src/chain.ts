import {
  checkCount,
  checkFunction,
  checkKey,
  checkOrder,
  checkSynchronous,
  identity,
} from '@foldwise/checks';
import * as collectors from '@foldwise/collectors';
import type { Order } from '@foldwise/collectors';
import { type AnyCollector, collect } from '@foldwise/core';
import { adopt, publish } from '@foldwise/core/internal';
import type { AsyncStream } from './async-stream.js';
import { distinct, droppingWhile, limiting, skipping, takingWhile } from './stateful-steps.js';
import { type Downstream, type ErasedGatherer, FLATTEN, fuse, type Step, wrapOf } from './step.js';
import type { Stream } from './stream.js';

type Kind = 'sync' | 'async';
type StreamOf<K extends Kind, T> = { sync: Stream<T>; async: AsyncStream<T> }[K];
type Ending<K extends Kind, R> = { sync: R; async: Promise<R> }[K];

/** The steps and the terminal methods that both kinds of stream share. They differ only in how they read. */
export abstract class Chain<K extends Kind, T> {
  constructor(protected readonly steps: readonly Step[]) {}

  /** A stream of these steps, over the same source. */
  protected abstract over<U>(steps: readonly Step[]): StreamOf<K, U>;

  /** Reads the source into a collector. `build` may throw, for a bad argument. */
  protected abstract run<R>(build: () => Downstream<R>): Ending<K, R>;

  filter(test: (item: T) => boolean): StreamOf<K, T> {
    checkSynchronous('filter', 'test', test);
    return this.#add({ wrap: (downstream) => collectors.filtering(test, downstream) });
  }

  map<U>(map: (item: T) => U): StreamOf<K, U> {
    checkFunction('map', 'map', map);
    return this.#add<U>(mapStep(map));
  }

  flatMap<U>(map: (item: T) => Iterable<U>): StreamOf<K, U> {
    checkSynchronous('flatMap', 'map', map);
    return this.#add<U>(mapStep(map), FLATTEN);
  }

  gather<U>(gatherer: ErasedGatherer): StreamOf<K, U> {
    return this.#add<U>({ wrap: wrapOf(gatherer), isBursty: true });
  }

  distinct(key: (item: T) => unknown = identity): StreamOf<K, T> {
    checkKey('distinct', 'key', key);
    return this.#add({ wrap: wrapOf(distinct(key)) });
  }

  sorted(order = identity as Order<T>): StreamOf<K, T> {
    checkOrder('sorted', 'order', order);
    return this.#add({
      wrap: (downstream, demand) =>
        collectors.collectingAndThen(
          demand === Infinity ? collectors.sorting(order) : collectors.least(demand, order),
          (items) => collect(items, downstream),
        ),
      isBursty: true,
    });
  }

  skip(n: number): StreamOf<K, T> {
    checkCount('skip', 'n', n);
    return this.#add({ wrap: wrapOf(skipping(n)), need: (demand) => n + demand });
  }

  limit(n: number): StreamOf<K, T> {
    checkCount('limit', 'n', n);
    return this.#add({ wrap: wrapOf(limiting(n)), need: (demand) => Math.min(n, demand) });
  }

  takeWhile(test: (item: T) => boolean): StreamOf<K, T> {
    checkSynchronous('takeWhile', 'test', test);
    return this.#add({ wrap: wrapOf(takingWhile(test)), need: identity });
  }

  dropWhile(test: (item: T) => boolean): StreamOf<K, T> {
    checkSynchronous('dropWhile', 'test', test);
    return this.#add({ wrap: wrapOf(droppingWhile(test)) });
  }

  peek(action: (item: T) => void): StreamOf<K, T> {
    checkFunction('peek', 'action', action);
    return this.map((item) => {
      action(item);
      return item;
    });
  }

  pairMap<U>(map: (previous: T, next: T) => U): StreamOf<K, U> {
    checkFunction('pairMap', 'map', map);
    return this.#add<U>({
      wrap: (downstream) => collectors.pairMapping(map, downstream),
      need: (demand) => demand + 1,
    });
  }

  collect<R>(collector: AnyCollector<T, R>): Ending<K, R> {
    return this.#end(() => publish(adopt('collect', collector, 'the argument')));
  }

  toArray(): Ending<K, T[]> {
    return this.#end(collectors.toArray<T>);
  }

  count(): Ending<K, number> {
    return this.#end(collectors.counting);
  }

  reduce(op: (left: T, right: T) => T): Ending<K, T | undefined>;
  reduce<U>(initial: U, op: (left: U, item: T) => U): Ending<K, U>;
  reduce(...args: unknown[]): unknown {
    return this.#end(() => {
      checkSynchronous('reduce', 'op', args.at(-1));
      return collectors.reducing(...(args as [(left: T, right: T) => T]));
    });
  }

  findFirst(): Ending<K, T | undefined> {
    return this.#end(collectors.first<T>, 1);
  }

  min(order?: Order<T>): Ending<K, T | undefined> {
    return this.#end(() => collectors.minBy(order));
  }

  max(order?: Order<T>): Ending<K, T | undefined> {
    return this.#end(() => collectors.maxBy(order));
  }

  anyMatch(test: (item: T) => boolean): Ending<K, boolean> {
    return this.#end(() => collectors.anyMatch(test));
  }

  allMatch(test: (item: T) => boolean): Ending<K, boolean> {
    return this.#end(() => collectors.allMatch(test));
  }

  noneMatch(test: (item: T) => boolean): Ending<K, boolean> {
    return this.#end(() => collectors.noneMatch(test));
  }

  #add<U = T>(...steps: Step[]): StreamOf<K, U> {
    return this.over<U>([...this.steps, ...steps]);
  }

  #end<R>(build: () => AnyCollector<T, R>, demand = Infinity): Ending<K, R> {
    return this.run(() => fuse(this.steps, build(), demand));
  }
}

function mapStep<T>(map: (item: T) => unknown): Step {
  return { wrap: (downstream) => collectors.mapping(map, downstream), need: identity };
}
