// A combinator with no state of its own, on the public API alone.

// #region parsing
import { type AnyCollector, type CallableCollector, Collector } from 'foldwise';

/**
 * Gives `parse(item)` to `downstream`, and skips an item on which `parse` throws.
 *
 * It has no state of its own, so it replaces the accumulator and nothing else. The spread carries
 * over the downstream's combiner, early stop, characteristics and codec.
 */
export function parsing<T, U, R>(
  parse: (item: T) => U,
  downstream: AnyCollector<U, R>,
): CallableCollector<T, R> {
  const inner = Collector.of(downstream);
  return Collector.of({
    ...inner,
    accumulator(state, item: T) {
      let value: U;
      try {
        value = parse(item);
      } catch {
        return state;
      }
      return inner.accumulator(state, value);
    },
  });
}
// #endregion parsing
