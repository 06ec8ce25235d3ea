import type { Description } from '../description/description.js';
import { stepBefore } from './step-before.js';

/** Gives `map(item)` to `downstream`. */
export function mapped<T, U, R>(
  map: (item: T) => U,
  downstream: Description<U, R>,
): Description<T, R> {
  const { accumulator } = downstream;
  return {
    ...downstream,
    accumulator: (state, item) => accumulator(state, map(item)),
    wiring: stepBefore(
      downstream,
      (add) => (rows, slot, item) => add(rows, slot, map(item as T)),
      (code, item, give) => {
        const value = code.local();
        return `const ${value} = ${code.call(map, item)}; ${give(value)}`;
      },
    ),
  };
}
