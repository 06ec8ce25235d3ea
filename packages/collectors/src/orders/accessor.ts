// d3 calls an accessor with the item and its index, so its users write `(d, i) => d.value`. With two
// parameters that is a comparator here, and would rank wrongly in silence.

import { show } from '@foldwise/checks';

/** How many pairs of items a comparator is tried on, at most. */
export const PROBES = 6;

/**
 * Throws if two items show that `order` gives a key of its first argument, and ignores its second.
 * Returns whether they leave that open.
 */
export function probe(factory: string, order: Comparator, a: unknown, b: unknown): boolean {
  const keys = keysOf(order, a, b);
  if (!keys) return false;
  // `(a, b) => (a.pinned ? -1 : 1)` ignores `b` too, and works.
  if (keys[0] === keys[1] || keys.every(isSign)) return true;
  throw new TypeError(
    `${factory}: the order has two parameters, so it is taken for a comparator, but it ignores ` +
      `the second: it gave ${show(keys[0])} for one item and ${show(keys[1])} for another. ` +
      'Drop the second parameter, as in (item) => item.value.',
  );
}

export type Comparator = (a: unknown, b: unknown) => unknown;

/** What `order` gives for each of two items, unless that depends on the other, or it throws. */
function keysOf(order: Comparator, a: unknown, b: unknown): unknown[] | undefined {
  try {
    const keyOfA = order(a, a);
    if (order(a, b) !== keyOfA) return undefined;
    const keyOfB = order(b, b);
    return order(b, a) === keyOfB ? [keyOfA, keyOfB] : undefined;
  } catch {
    return undefined;
  }
}

function isSign(key: unknown): boolean {
  return key === -1 || key === 0 || key === 1;
}
