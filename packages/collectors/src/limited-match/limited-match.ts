import { checkKey, checkSynchronous } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { assemble, combine, keeping, SKIP, wireStage, withLast } from '@foldwise/core/internal';
import type { Staged } from '@foldwise/core/internal';
import { stagedCodec } from '../adapters/downstream.js';
import { append } from '../containers/to-array.js';
import { statePerKey } from '../partitioning/per-key.js';
import { keeper, type LimitOptions } from './keep.js';

/** An item that competes for a place, with what is needed to put it back where it was. */
interface Candidate<T> {
  readonly item: T;
  readonly key: unknown;
  /** How many candidates came before it. */
  index: number;
  /** How many of the other items came before it. */
  offset: number;
}

/** The downstream's state holds the candidates that are still in the running. */
interface Limited<T> extends Staged {
  candidates: number;
  readonly others: T[];
}

/**
 * Every item that fails `test`, and at most `n` that pass it, all in input order.
 *
 * `keep` says which `n`: the first by default, or the last, the least or the greatest. Ties go to
 * the earlier item. It holds O(n) of the passing items.
 *
 * @example
 * const isEven = (n: number) => n % 2 === 0;
 * collect([2, 1, 8, 3, 4], limitedMatch(isEven, 1)); // => [2, 1, 3]
 * collect([2, 1, 8, 3, 4], limitedMatch(isEven, 2, { keep: 'greatest' })); // => [1, 8, 3, 4]
 */
export function limitedMatch<T>(
  test: (item: T) => boolean,
  n: number,
  options: LimitOptions<T> = {},
): CallableCollector<T, T[]> {
  checkSynchronous('limitedMatch', 'test', test);
  return limiting(
    test,
    keeper<T, Candidate<T>>('limitedMatch', n, options),
    (state, item, passes) => {
      if (passes) return candidate(state, item, undefined);
      state.others.push(item);
      return SKIP;
    },
  );
}

/**
 * At most `n` items of each key, all in input order. Keys compare as in `groupingBy`.
 *
 * `keep` says which `n`: the first by default, or the last, the least or the greatest. Ties go to
 * the earlier item. It holds O(n) items for each key.
 *
 * @example
 * collect(['a1', 'b1', 'a2', 'a3'], limitedPerKey((id) => id[0], 2, { keep: 'last' }));
 * // => ['b1', 'a2', 'a3']
 */
export function limitedPerKey<T>(
  key: (item: T) => unknown,
  n: number,
  options: LimitOptions<T> = {},
): CallableCollector<T, T[]> {
  checkKey('limitedPerKey', 'key', key);
  const keep = keeper<T, Candidate<T>>('limitedPerKey', n, options);
  const keepPerKey = statePerKey(
    'limitedPerKey',
    (each: Candidate<T>) => each.key,
    keep,
    ({ states }) => states.flatMap((state) => keep.finisher(state)),
  );
  return limiting(key, keepPerKey, candidate);
}

function candidate<T>(state: Limited<T>, item: T, key: unknown): Candidate<T> {
  return { item, key, index: state.candidates++, offset: state.others.length };
}

function limiting<T>(
  read: (item: T) => unknown,
  keep: AnyCollector<Candidate<T>, Candidate<T>[]>,
  advance: (state: Limited<T>, item: T, value: unknown) => Candidate<T> | typeof SKIP,
): CallableCollector<T, T[]> {
  return assemble({
    supplier: (): Limited<T> => ({ candidates: 0, others: [], inner: keep.supplier() }),
    accumulator: wireStage(read, advance, keep),
    combiner(left, right) {
      for (const kept of keep.finisher(right.inner)) {
        kept.index += left.candidates;
        kept.offset += left.others.length;
      }
      left.inner = combine(keep, left.inner, right.inner);
      left.candidates += right.candidates;
      append(left.others, right.others);
      return left;
    },
    finisher: withLast(
      ({ others, inner }: Limited<T>) => interleave(others.slice(), keep.finisher(inner)),
      ({ others, inner }) => interleave(others, keep.finisher(inner)),
    ),
    characteristics: keeping(keep, []),
    codec: stagedCodec<Limited<T>>(keep),
  });
}

/** Puts the kept candidates back among the other items, in place. */
function interleave<T>(items: T[], kept: Candidate<T>[]): T[] {
  let end = items.length;
  for (const { item } of kept) items.push(item);
  // From the back, so that no item is overwritten before it has moved.
  for (let i = kept.sort((a, b) => a.index - b.index).length - 1; i >= 0; i--) {
    const { item, offset } = kept[i];
    for (; end > offset; end--) items[end + i] = items[end - 1];
    items[offset + i] = item;
  }
  return items;
}
