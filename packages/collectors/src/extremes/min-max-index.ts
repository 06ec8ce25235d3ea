import type { CallableCollector } from '@foldwise/core';
import { builtIn } from '@foldwise/core/internal';
import { offering } from '../bounded-heap/offering.js';
import { NO_THRESHOLD, offer, type Selection } from '../bounded-heap/selection.js';
import { DESCENDING, type Order, type Ordering, orderingOf } from '../orders/ordering.js';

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
  return extremeIndex(orderingOf('minIndex', order));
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
  return extremeIndex(orderingOf('maxIndex', order, DESCENDING));
}

/** The position of the best item so far, whose key is the threshold. */
class BestIndex implements Selection<unknown> {
  threshold = NO_THRESHOLD;
  index: number | undefined;
  /** How many items came before the one that is being offered. */
  count = 0;

  admit(key: unknown): void {
    this.threshold = key;
    this.index = this.count;
  }
}

/** The stored form, whose names never change. */
interface Stored {
  readonly count: number;
  readonly winner: { readonly key: unknown; readonly index: number } | undefined;
}

function extremeIndex<T>(ordering: Ordering<T>): CallableCollector<T, number | undefined> {
  const encode = ({ count, threshold, index }: BestIndex): Stored => ({
    count,
    winner: index === undefined ? undefined : { key: threshold, index },
  });

  function merge(best: BestIndex, { count, winner }: Stored): BestIndex {
    const total = best.count + count;
    if (winner) {
      best.count += winner.index;
      offer(ordering, best, winner.key, undefined);
    }
    best.count = total;
    return best;
  }

  const { accumulator, wiring } = offering(ordering);
  return builtIn({
    shape: { factory: ordering.factory, settings: ordering.settings },
    supplier: () => new BestIndex(),
    accumulator(best, item: T) {
      accumulator(best, item).count++;
      return best;
    },
    wiring: { add: (code, best, item) => `${wiring.add(code, best, item)} ${best}.count++;` },
    combiner: (left, right) => merge(left, encode(right)),
    finisher: ({ index }) => index,
    codec: { encode, decode: (data) => merge(new BestIndex(), data as Stored) },
  });
}
