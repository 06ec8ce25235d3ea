// d3 calls an accessor with the item and its index, so its users write `(d, i) => d.value`. With two
// parameters that is a comparator here, and would rank wrongly in silence.

import { show } from '@foldwise/checks';

export type Comparator = (a: unknown, b: unknown) => unknown;

/** How many pairs of items a comparator is tried on, at most. */
const PROBES = 6;

/** Tries a comparator on the first pairs of items, to make sure that it is no key function. */
export class ComparatorProbe {
  /** How many more pairs to try. */
  remaining = PROBES;
  /** What it gave where it ignored its second argument. */
  #results: unknown[] = [];

  /** `factory` is the one to blame. */
  constructor(
    private readonly factory: string,
    private readonly comparator: Comparator,
  ) {}

  /** Throws if the comparator ignores its second argument, and gives what only a key would. */
  try(a: unknown, b: unknown): void {
    const keys = keysOf(this.comparator, a, b);
    this.remaining = keys ? this.remaining - 1 : 0;
    if (!keys || keys[0] === keys[1]) return;
    for (const key of keys) {
      const earlier = this.#results.findIndex((result) => showKeyFunction(result, key));
      if (earlier >= 0) throw this.#refuse(this.#results[earlier], key);
      this.#results.push(key);
    }
  }

  /** The error. The next run is then probed from the start, and so fails too. */
  #refuse(one: unknown, another: unknown): TypeError {
    this.remaining = PROBES;
    this.#results = [];
    return new TypeError(
      `${this.factory}: the order has two parameters, so it is taken for a comparator, but it ` +
        `ignores the second: it gave ${show(one)} for one item and ${show(another)} for another. ` +
        'Drop the second parameter, as in (item) => item.value.',
    );
  }
}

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

/**
 * `(a, b) => (a.pinned ? -2 : 0)` ignores `b` too, and works. But only the sign of a comparator's
 * result counts, so it has no use for two different results of one sign.
 */
function showKeyFunction(one: unknown, another: unknown): boolean {
  const signs = [one, another].map((result) =>
    typeof result === 'number' || typeof result === 'bigint' ? Math.sign(Number(result)) : NaN,
  );
  return one !== another && (signs[0] === signs[1] || signs.includes(NaN));
}
