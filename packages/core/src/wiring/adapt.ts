// The combinators that keep their downstream's state, and so its shape.

import { characteristicsOf } from '../description/characteristics.js';
import type { Description } from '../description/description.js';

/** Gives `map(item)` to `downstream`. */
export function mapped<T, U, R>(
  map: (item: T) => U,
  downstream: Description<U, R>,
): Description<T, R> {
  const { accumulator } = downstream;
  return {
    ...downstream,
    accumulator: (state, item) => accumulator(state, map(item)),
    wiring: { kind: 'map', map, downstream },
  };
}

/** Gives `downstream` the items that pass `test`, which vouches for their type. */
export function filtered<T, R>(
  test: (item: T) => unknown,
  downstream: Description<never, R>,
): Description<T, R> {
  const { accumulator } = downstream as Description<T, R>;
  return {
    ...downstream,
    accumulator: (state, item) => (test(item) ? accumulator(state, item) : state),
    wiring: { kind: 'filter', test, downstream: downstream as Description<T, R> },
  };
}

/** Gives `finish` of the result. */
export function finished<T, R, S>(
  inner: Description<T, R>,
  finish: (result: R) => S,
): Description<T, S> {
  const { finisher, characteristics } = inner;
  return {
    ...inner,
    finisher: (state) => finish(finisher(state)),
    consume: undefined,
    characteristics: characteristics.has('IDENTITY_FINISH')
      ? characteristicsOf([...characteristics].filter((name) => name !== 'IDENTITY_FINISH'))
      : characteristics,
  };
}
