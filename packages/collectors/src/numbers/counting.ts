import { identity } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { leaf, publish } from '@foldwise/core/internal';

/**
 * How many items there are, `null` and `undefined` included.
 *
 * @example
 * collect(['a', null, 'b'], counting()); // => 3
 */
export function counting<T>(): CallableCollector<T, number> {
  return publish(
    leaf({
      shape: { factory: 'counting' },
      supplier: () => 0,
      accumulator: (count) => count + 1,
      combiner: (left, right) => left + right,
      finisher: identity<number>,
      characteristics: ['UNORDERED', 'CONCURRENT', 'IDENTITY_FINISH'],
      cells: {
        blank: [0],
        add: ({ cells }, at) => cells[at]++,
        read: ({ cells }, at) => cells[at],
        write: ({ cells }, at, count) => (cells[at] = count),
      },
    }),
  );
}
