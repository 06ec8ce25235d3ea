import { checkOrderKey, compareKeys, type Ordering } from '../orders/ordering.js';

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
