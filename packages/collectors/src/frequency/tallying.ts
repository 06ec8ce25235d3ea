import { checkKey } from '@foldwise/checks';
import type { AnyCollector } from '@foldwise/core';
import { adopt, type Description, grouped, type Groups } from '@foldwise/core/internal';

/** A `tally` for each key, of which `finisher` makes the result. */
export function tallying<T, R>(
  factory: string,
  key: (item: T) => unknown,
  tally: AnyCollector<T, unknown>,
  finisher: (groups: Groups<unknown>) => R,
): Description<T, R> {
  checkKey(factory, 'key', key);
  return grouped(factory, key, adopt(factory, tally), finisher);
}
