import { badArgument, checkSynchronous } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { adopt, filtered, mapped, publish } from '@foldwise/core/internal';

/**
 * A number that may be missing, which is what sums, averages and other statistics take.
 *
 * `null` and `undefined` are skipped, and `NaN` reaches the result.
 */
export type Numeric = number | null | undefined;

/** Gives `downstream` each `value(item)` that is a number. */
export function overNumbers<T, R>(
  factory: string,
  value: (item: T) => unknown,
  downstream: AnyCollector<number, R>,
): CallableCollector<T, R> {
  checkSynchronous(factory, 'value', value);
  const isNumber = (x: unknown): boolean => typeof x === 'number' || skip(factory, 'number', x);
  return publish(mapped(value, filtered<unknown, R>(isNumber, adopt(factory, downstream))));
}

/** For a value that is not of the `expected` type: `false` if it is missing, or else a throw. */
export function skip(factory: string, expected: 'number' | 'bigint', value: unknown): false {
  if (value === null || value === undefined) return false;
  const advice = typeof value === 'bigint' ? 'To add bigints, use summingBigInt.' : undefined;
  throw badArgument(factory, 'a value', `a ${expected}, null or undefined`, value, advice);
}
