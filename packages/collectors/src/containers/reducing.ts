import { checkSynchronous, show } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { leaf, publish } from '@foldwise/core/internal';

type Operation<T> = (left: T, right: T) => T;

interface Reduction<T> {
  hasItems: boolean;
  value: T;
}

/**
 * The items joined from the left by `op`, which must be associative and mutate nothing. With no
 * items it gives `identity`, or `undefined` without one.
 *
 * Each part of a split run starts from `identity`, so it must change nothing: 0 for a sum, 1 for a
 * product.
 *
 * @example
 * collect([2, 3, 4], reducing(1, (a, b) => a * b)); // => 24
 */
export function reducing<T>(op: Operation<T>): CallableCollector<T, T | undefined>;
export function reducing<T>(identity: T, op: Operation<T>): CallableCollector<T, T>;
export function reducing<T>(
  ...args: [op: Operation<T>] | [identity: T, op: Operation<T>]
): CallableCollector<T, T | undefined> {
  const hasIdentity = args.length > 1;
  const [identity, op] = (hasIdentity ? args : [undefined, args[0]]) as [T, Operation<T>];
  checkSynchronous('reducing', 'op', op);

  return publish(
    leaf({
      shape: { factory: 'reducing', settings: { identity: hasIdentity } },
      supplier: (): Reduction<T> => ({ hasItems: false, value: identity }),
      callbacks: [op],
      accumulator: (state, item: T, op) =>
        hold(state, hasIdentity || state.hasItems ? op(state.value, item) : item),
      combiner(left, right) {
        if (!left.hasItems || !right.hasItems) return left.hasItems ? left : right;
        if (hasIdentity) checkIdentity(identity, op);
        return hold(left, op(left.value, right.value));
      },
      finisher: ({ value }) => value,
    }),
  );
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
