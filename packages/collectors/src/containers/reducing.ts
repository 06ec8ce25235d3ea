import { checkSynchronous, isObject, show } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { builtIn, calling } from '@foldwise/core/internal';
import { IdentityWatch } from './identity-watch.js';

type Operation<T> = (left: T, right: T) => T;

interface Reduction<T> {
  hasItems: boolean;
  value: T;
}

/**
 * Combines the items into one value, two at a time from the left, as an array's `reduce` does.
 *
 * Every group, every part of a split run and every later run starts from the same `identity`. So
 * `op` must return a new value, and change neither argument. If it changes an identity that is shared
 * in this way, you get a warning. To update a state in place, use `Collector.of`.
 *
 * @param identity - The value that changes nothing when it is joined: 0 for a sum, 1 for a product.
 * @param op - Joins two values. It must be associative.
 * @returns A collector of the joined value. With no items that is `identity`, or else `undefined`.
 * @example
 * collect([2, 3, 4], reducing(1, (a, b) => a * b)); // => 24
 * collect([0b001, 0b100], reducing((a, b) => a | b)); // => 5
 * @see Collector
 * @see summing
 * @see joining
 */
export function reducing<T>(op: Operation<T>): CallableCollector<T, T | undefined>;
export function reducing<T>(identity: T, op: Operation<T>): CallableCollector<T, T>;
export function reducing<T>(
  ...args: [op: Operation<T>] | [identity: T, op: Operation<T>]
): CallableCollector<T, T | undefined> {
  const hasIdentity = args.length > 1;
  const [identity, op] = (hasIdentity ? args : [undefined, args[0]]) as [T, Operation<T>];
  checkSynchronous('reducing', 'op', op);
  const watch = isObject(identity) ? new IdentityWatch(identity) : undefined;

  return builtIn({
    shape: { factory: 'reducing', settings: { identity: hasIdentity } },
    supplier(): Reduction<T> {
      watch?.countState();
      return { hasItems: false, value: identity };
    },
    ...calling([op], (state: Reduction<T>, item: T, op) => {
      if (!state.hasItems) watch?.beforeFirstItem();
      else if (watch && state.value === identity) watch.beforeLaterItem();
      return hold(state, hasIdentity || state.hasItems ? op(state.value, item) : item);
    }),
    combiner(left, right) {
      if (!left.hasItems || !right.hasItems) return left.hasItems ? left : right;
      if (hasIdentity) checkIdentity(identity, op);
      return hold(left, op(left.value, right.value));
    },
    finisher({ value }) {
      watch?.beforeResult();
      return value;
    },
  });
}

function hold<T>(state: Reduction<T>, value: T): Reduction<T> {
  state.hasItems = true;
  state.value = value;
  return state;
}

/** A starting value, such as 10 for a sum, would be counted once for each part. */
function checkIdentity<T>(identity: T, op: Operation<T>): void {
  // Objects have no one equality, and `op` need not expect null or undefined on its right.
  if (/object|function|undefined/.test(typeof identity)) return;
  const twice = op(identity, identity);
  if (twice === identity || Object.is(twice, identity)) return;
  throw new TypeError(
    `reducing: ${show(identity)} is no identity, since op turns two of it into ${show(twice)}, ` +
      'so its input cannot be split. Add it with collectingAndThen.',
  );
}
