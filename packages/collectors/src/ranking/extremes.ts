import type { CallableCollector } from '@foldwise/core';
import { leaf, publish } from '@foldwise/core/internal';
import { DESCENDING, type Order, type Ranking, rankingOf } from '../orders/ranking.js';
import { type Contest, enter, entering } from './contest.js';

/**
 * The least item, or `undefined` if there is none. Ties go to the earlier item, and missing keys
 * rank last.
 *
 * @example
 * collect(['wasp', 'ant', 'bee'], minBy((word) => word.length)); // => 'ant'
 */
export function minBy<T>(order?: Order<T>): CallableCollector<T, T | undefined> {
  return winningItem(rankingOf('minBy', order));
}

/**
 * The greatest item, or `undefined` if there is none. Ties go to the earlier item, and missing keys
 * rank last.
 *
 * @example
 * collect(['ant', 'wasp', 'moth'], maxBy((word) => word.length)); // => 'wasp'
 */
export function maxBy<T>(order?: Order<T>): CallableCollector<T, T | undefined> {
  return winningItem(rankingOf('maxBy', order, DESCENDING));
}

/**
 * The position, from 0, of the item that `minBy` gives, or `undefined` if there is none.
 *
 * @example
 * collect([4, 1, 7, 1], minIndex()); // => 1
 */
export function minIndex<T>(order?: Order<T>): CallableCollector<T, number | undefined> {
  return winningIndex(rankingOf('minIndex', order));
}

/**
 * The position, from 0, of the item that `maxBy` gives, or `undefined` if there is none.
 *
 * @example
 * collect([4, 7, 1, 7], maxIndex()); // => 1
 */
export function maxIndex<T>(order?: Order<T>): CallableCollector<T, number | undefined> {
  return winningIndex(rankingOf('maxIndex', order, DESCENDING));
}

/** The best item so far, beside its key. */
interface Winner<T> {
  readonly key: unknown;
  readonly item: T;
}

/** A contest for one place. */
class Podium<T> implements Contest<T> {
  constructor(public rival?: Winner<T>) {}

  admit(key: unknown, item: T): void {
    this.rival = { key, item };
  }
}

function winningItem<T>(ranking: Ranking<T>): CallableCollector<T, T | undefined> {
  return publish(
    leaf({
      shape: { factory: ranking.factory, settings: ranking.settings },
      supplier: () => new Podium<T>(),
      ...entering<T, Podium<T>>(ranking),
      combiner(left, { rival }) {
        if (rival) enter(ranking, left, rival.key, rival.item);
        return left;
      },
      finisher: ({ rival }) => rival?.item,
      codec: { encode: ({ rival }) => rival, decode: (data) => new Podium(data as Winner<T>) },
    }),
  );
}

/** A contest for one place, which holds the winner's position in the place of the item. */
class Race implements Contest<unknown> {
  /** `count` is how many items came before the one that is being entered. */
  constructor(
    public count = 0,
    public rival?: { readonly key: unknown; readonly index: number },
  ) {}

  admit(key: unknown): void {
    this.rival = { key, index: this.count };
  }
}

function winningIndex<T>(ranking: Ranking<T>): CallableCollector<T, number | undefined> {
  const { callbacks, accumulator } = entering<T, Race>(ranking);
  return publish(
    leaf({
      shape: { factory: ranking.factory, settings: ranking.settings },
      supplier: () => new Race(),
      callbacks,
      accumulator(race, item: T, keyOf, compare) {
        accumulator(race, item, keyOf, compare).count++;
        return race;
      },
      combiner(left, { count, rival }) {
        const total = left.count + count;
        if (rival) {
          left.count += rival.index;
          enter<never>(ranking, left, rival.key, undefined as never);
        }
        left.count = total;
        return left;
      },
      finisher: ({ rival }) => rival?.index,
      codec: {
        encode: ({ count, rival }) => ({ count, winner: rival }),
        decode: (data) =>
          new Race((data as Race).count, (data as { winner: Race['rival'] }).winner),
      },
    }),
  );
}
