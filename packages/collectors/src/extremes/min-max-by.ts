import type { CallableCollector } from '@foldwise/core';
import { leaf, publish } from '@foldwise/core/internal';
import { barred } from '../bounded-heap/barred.js';
import { type Contest, enter, entering, NO_RIVAL } from '../bounded-heap/contest.js';
import { DESCENDING, type Order, type Ranking, rankingOf } from '../orders/ordering.js';
import type { Keyed } from '../orders/sort.js';
import { keyedOf, storedKeyed, type StoredKeyed } from '../stored.js';

/**
 * Finds the item with the smallest value, such as the cheapest or the earliest.
 *
 * Ties go to the earlier item. Missing keys rank last, so if every key is missing, the first item
 * wins.
 *
 * @param order - A function that gives the key to rank by, or a comparator. By default the items
 *   themselves are compared.
 * @returns A collector of that item, or of `undefined` for no items.
 * @example
 * const flights = [
 *   { to: 'Oslo', price: 120 },
 *   { to: 'Lima', price: 640 },
 *   { to: 'Rome', price: 85 },
 * ];
 * collect(flights, minBy((flight) => flight.price)); // => { to: 'Rome', price: 85 }
 * @see maxBy
 * @see minOf
 * @see minAll
 * @see minIndex
 * @see least
 */
export function minBy<T>(order?: Order<T>): CallableCollector<T, T | undefined> {
  return winningItem(rankingOf('minBy', order));
}

/**
 * Finds the item with the largest value, such as the slowest or the latest.
 *
 * Ties go to the earlier item. Missing keys rank last, so if every key is missing, the first item
 * wins.
 *
 * @param order - A function that gives the key to rank by, or a comparator. By default the items
 *   themselves are compared.
 * @returns A collector of that item, or of `undefined` for no items.
 * @example
 * const requests = [
 *   { path: '/cart', ms: 310 },
 *   { path: '/', ms: 45 },
 *   { path: '/search', ms: 900 },
 * ];
 * collect(requests, maxBy((request) => request.ms)); // => { path: '/search', ms: 900 }
 * @see minBy
 * @see maxOf
 * @see maxAll
 * @see maxIndex
 * @see greatest
 */
export function maxBy<T>(order?: Order<T>): CallableCollector<T, T | undefined> {
  return winningItem(rankingOf('maxBy', order, DESCENDING));
}

/**
 * Finds the position of the item with the smallest value.
 *
 * That item is the one that `minBy` gives, so it is the first if every key is missing.
 *
 * @param order - A function that gives the key to rank by, or a comparator. By default the items
 *   themselves are compared.
 * @returns A collector of the position, counted from 0, or of `undefined` for no items.
 * @example
 * const tills = [{ waiting: 4 }, { waiting: 1 }, { waiting: 7 }, { waiting: 1 }];
 * collect(tills, minIndex((till) => till.waiting)); // => 1
 * @see maxIndex
 * @see minBy
 */
export function minIndex<T>(order?: Order<T>): CallableCollector<T, number | undefined> {
  return winningIndex(rankingOf('minIndex', order));
}

/**
 * Finds the position of the item with the largest value.
 *
 * That item is the one that `maxBy` gives, so it is the first if every key is missing.
 *
 * @param order - A function that gives the key to rank by, or a comparator. By default the items
 *   themselves are compared.
 * @returns A collector of the position, counted from 0, or of `undefined` for no items.
 * @example
 * const hours = [{ visits: 40 }, { visits: 310 }, { visits: 95 }, { visits: 310 }];
 * collect(hours, maxIndex((hour) => hour.visits)); // => 1
 * @see minIndex
 * @see maxBy
 */
export function maxIndex<T>(order?: Order<T>): CallableCollector<T, number | undefined> {
  return winningIndex(rankingOf('maxIndex', order, DESCENDING));
}

/** A contest for one place. */
class Podium<T> implements Contest<T> {
  rival = NO_RIVAL;
  item: T | undefined;

  admit(key: unknown, item: T): void {
    this.rival = key;
    this.item = item;
  }
}

function winningItem<T>(ranking: Ranking<T>): CallableCollector<T, T | undefined> {
  const winnerOf = ({ rival, item }: Podium<T>): Keyed<T> | undefined =>
    rival === NO_RIVAL ? undefined : { key: rival, item: item as T };

  function challenge(podium: Podium<T>, winner: Keyed<T> | undefined): Podium<T> {
    if (winner) enter(ranking, podium, winner.key, winner.item);
    return podium;
  }

  const contest = leaf({
    shape: { factory: ranking.factory, settings: ranking.settings },
    supplier: () => new Podium<T>(),
    ...entering<T, Podium<T>>(ranking),
    combiner: (left, right) => challenge(left, winnerOf(right)),
    finisher: ({ item }) => item,
    codec: {
      encode(podium) {
        const winner = winnerOf(podium);
        return winner && storedKeyed(winner);
      },
      decode: (data) => challenge(new Podium(), data ? keyedOf(data as StoredKeyed<T>) : undefined),
    },
  });
  return publish(barred(ranking, contest));
}

/** A contest for one place, which holds the winner's position in the place of the item. */
class Race implements Contest<unknown> {
  rival = NO_RIVAL;
  index: number | undefined;
  /** How many items came before the one that is being entered. */
  count = 0;

  admit(key: unknown): void {
    this.rival = key;
    this.index = this.count;
  }
}

interface StoredRace {
  readonly count: number;
  readonly winner: { readonly key: unknown; readonly index: number } | undefined;
}

function winningIndex<T>(ranking: Ranking<T>): CallableCollector<T, number | undefined> {
  const storedRace = ({ count, rival, index }: Race): StoredRace => ({
    count,
    winner: index === undefined ? undefined : { key: rival, index },
  });

  function extend(race: Race, { count, winner }: StoredRace): Race {
    const total = race.count + count;
    if (winner) {
      race.count += winner.index;
      enter<never>(ranking, race, winner.key, undefined as never);
    }
    race.count = total;
    return race;
  }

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
      combiner: (left, right) => extend(left, storedRace(right)),
      finisher: ({ index }) => index,
      codec: { encode: storedRace, decode: (data) => extend(new Race(), data as StoredRace) },
    }),
  );
}
