import { append } from '@foldwise/checks';
import type { CallableCollector, Codec } from '@foldwise/core';
import { builtIn, calling, combine, type Description } from '@foldwise/core/internal';
import type { Candidate, Limited } from './candidates.js';

/** `accumulator` is handed `read`, and a function that passes a candidate to `keep`. */
export function limiting<T>(
  read: (item: T) => unknown,
  keep: Description<Candidate<T>, Candidate<T>[]>,
  codec: Codec<Limited<T>>,
  accumulator: (
    state: Limited<T>,
    item: T,
    read: (item: T) => unknown,
    pass: typeof keep.accumulator,
  ) => Limited<T>,
): CallableCollector<T, T[]> {
  return builtIn({
    shape: keep.shape,
    supplier: (): Limited<T> => ({ candidates: 0, others: [], inner: keep.supplier() }),
    ...calling([read, keep], accumulator),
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
    finisher: ({ others, inner }) => interleave(others.slice(), keep.finisher(inner)),
    consume: ({ others, inner }) => interleave(others, keep.finisher(inner)),
    codec,
    isPlain: keep.isPlain,
  });
}

export function candidate<T>(state: Limited<T>, item: T, key?: unknown): Candidate<T> {
  return { item, key, index: state.candidates++, offset: state.others.length };
}

/** Puts the kept candidates back among the other items, in place. */
function interleave<T>(items: T[], kept: Candidate<T>[]): T[] {
  let end = items.length;
  for (const { item } of kept) items.push(item);
  // From the back, so that no item is overwritten before it has moved.
  for (let i = kept.sort((a, b) => a.index - b.index).length - 1; i >= 0; i--) {
    // The bounds are for a saved state, whose offsets may have been damaged.
    const offset = Math.max(0, Math.min(kept[i].offset, end));
    for (; end > offset; end--) items[end + i] = items[end - 1];
    items[offset + i] = kept[i].item;
  }
  return items;
}
