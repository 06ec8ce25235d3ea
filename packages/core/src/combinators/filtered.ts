import type { Description } from '../description/description.js';
import { stepBefore } from './step-before.js';

/** Gives `downstream` the items that pass `test`, which vouches for their type. */
export function filtered<T, R>(
  test: (item: T) => unknown,
  downstream: Description<never, R>,
): Description<T, R> {
  const { accumulator } = downstream as Description<T, R>;
  return {
    ...downstream,
    accumulator: (state, item) => (test(item) ? accumulator(state, item) : state),
    wiring: stepBefore(
      downstream as Description<T, R>,
      (add) => (rows, slot, item) => test(item as T) && add(rows, slot, item),
      (code, item, give) => `if (${code.call(test, item)}) { ${give(item)} }`,
    ),
  };
}
