import { badArgument, checkSynchronous } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { adopt, publish, stepBefore } from '@foldwise/core/internal';

/**
 * A number that may be missing, which is what sums, averages and other statistics take.
 *
 * `null` and `undefined` are skipped, and `NaN` makes the result `NaN`.
 */
export type Numeric = number | null | undefined;

/** Gives `downstream` each `value(item)` that is a number. */
export function overNumbers<T, R>(
  factory: string,
  value: (item: T) => unknown,
  downstream: AnyCollector<number, R>,
): CallableCollector<T, R> {
  checkSynchronous(factory, 'value', value);
  const inner = adopt(factory, downstream);
  const { accumulator } = inner;
  const skipOther = (x: unknown): false => skip(factory, 'number', x);
  // This is a `mapping` and a `filtering` in one step, which saves closures two calls for each item.
  return publish({
    ...inner,
    accumulator(state, item: T) {
      const x = value(item);
      return typeof x === 'number' || skipOther(x) ? accumulator(state, x as number) : state;
    },
    wiring: stepBefore(
      inner,
      (add) => (rows, slot, item) => {
        const x = value(item as T);
        return typeof x === 'number' ? add(rows, slot, x) : skipOther(x);
      },
      (code, item, give) => {
        const x = code.local();
        return `const ${x} = ${code.call(value, item)};
          if (typeof ${x} === 'number') { ${give(x)} } else ${code.call(skipOther, x)};`;
      },
    ),
  });
}

/** For a value that is not of the `expected` type: `false` if it is missing, or else a throw. */
export function skip(factory: string, expected: 'number' | 'bigint', value: unknown): false {
  if (value === null || value === undefined) return false;
  const advice = typeof value === 'bigint' ? 'To add bigints, use summingBigInt.' : undefined;
  throw badArgument(factory, 'a value', `a ${expected}, null or undefined`, value, advice);
}
