// Most items do not beat the worst one that is held. An accumulator settles that in a line or two,
// which V8 can inline, and leaves the rest to its state.

import type { Comparator } from '../orders/comparator-probe.js';
import { checkOrderKey, compareKeys, compareWith, type Ordering } from '../orders/ordering.js';
import { isNoBetter } from '../orders/sort-key.js';

/** The threshold of a selection that still has room. */
export const NO_THRESHOLD: unknown = /* @__PURE__ */ Symbol('no threshold');

/** A state that holds the best items so far: a bounded heap, or a single minimum or maximum. */
export interface Selection<T> {
  /** The key that an item must beat to be held, or `NO_THRESHOLD`. */
  readonly threshold: unknown;
  /** Holds an item that has passed the threshold. */
  admit(key: unknown, item: T): void;
}

/** Offers an item to a selection. One that only ties with the threshold came later, and is dropped. */
export function offer<T>(
  ordering: Ordering<never>,
  selection: Selection<T>,
  key: unknown,
  item: T,
): void {
  checkOrderKey(ordering, key);
  const { threshold } = selection;
  if (threshold === NO_THRESHOLD || compareKeys(ordering, key, threshold) < 0) {
    selection.admit(key, item);
  }
}

type KeyOf<T> = Ordering<T>['key'];

/** The members of a built-in that offers each item to its selection. */
export function offering<T, S extends Selection<T>>(
  ordering: Ordering<T>,
): {
  callbacks: [KeyOf<T>, Comparator];
  accumulator: (selection: S, item: T, keyOf: KeyOf<T>, compare: Comparator) => S;
} {
  const { key, comparator, sign } = ordering;

  function byKey(selection: S, item: T, keyOf: KeyOf<T>): S {
    const key = keyOf(item);
    if (!isNoBetter(sign, key, selection.threshold)) offer(ordering, selection, key, item);
    return selection;
  }

  function byComparator(selection: S, item: T, keyOf: KeyOf<T>, compare: Comparator): S {
    const key = keyOf(item);
    const { threshold } = selection;
    if (threshold === NO_THRESHOLD || compareWith(compare, ordering, threshold, key) > 0) {
      selection.admit(key, item);
    }
    return selection;
  }

  return {
    callbacks: [key, (comparator ?? key) as Comparator],
    accumulator: comparator ? byComparator : byKey,
  };
}
