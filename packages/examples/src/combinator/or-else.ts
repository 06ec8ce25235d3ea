// A combinator with a state of its own, on the public API alone.

// #region or-else
import { type AnyCollector, type CallableCollector, Collector } from 'foldwise';

interface State {
  hasItems: boolean;
  inner: unknown;
}

/**
 * The result of `downstream`, or `fallback` if there are no items.
 *
 * Its state wraps the downstream's, so it passes on each member itself.
 */
export function orElse<T, R, F>(
  downstream: AnyCollector<T, R>,
  fallback: F,
): CallableCollector<T, R | F> {
  const { supplier, accumulator, combiner, finisher, isDone, codec, characteristics } =
    Collector.of(downstream);
  return Collector.of({
    supplier: (): State => ({ hasItems: false, inner: supplier() }),
    // A downstream that is done takes in no more, whether items or states.
    accumulator: ({ inner }, item: T) => ({
      hasItems: true,
      inner: isDone?.(inner) ? inner : accumulator(inner, item),
    }),
    combiner: (left, right) => ({
      hasItems: left.hasItems || right.hasItems,
      inner: isDone?.(left.inner) ? left.inner : combiner(left.inner, right.inner),
    }),
    finisher: ({ hasItems, inner }) => (hasItems ? finisher(inner) : fallback),
    // The first item changes the result, even under a downstream that is done from the start.
    isDone: isDone && ((state) => state.hasItems && isDone(state.inner)),
    codec: codec && {
      encode: (state) => ({ ...state, inner: codec.encode(state.inner) }),
      decode: (data) => ({ ...(data as State), inner: codec.decode((data as State).inner) }),
    },
    // The state is no longer the result. Every other promise of the downstream still holds.
    characteristics: [...characteristics].filter((name) => name !== 'IDENTITY_FINISH'),
  });
}
// #endregion or-else
