import {
  badArgument,
  badNumber,
  checkOptions,
  checkSynchronous,
  type Given,
  hasMethod,
} from '@foldwise/checks';
import type { Arbitrary } from 'fast-check';

/** Without fast-check its types are `any`, which would hide the type of the items. */
type OptionalArbitrary<T> = [unknown] extends [Arbitrary<unknown>] ? never : Arbitrary<T>;

/** The options of `checkCollector` and `assertCollector`. */
export interface CheckOptions<T, R> {
  /**
   * A few example items to draw from, with repeats, or a fast-check arbitrary of one item. Include
   * the awkward ones: two that tie, one that a test rejects, a missing value.
   */
  readonly items: readonly T[] | OptionalArbitrary<T>;
  /** The right result for an array of items, in plain code. */
  readonly oracle?: ((items: Given<T>[]) => Given<R>) | undefined;
  /**
   * Whether two results are the same. The default is deep equality that respects the order of Maps
   * and Sets. It reads getters, but cannot see into a function, a promise, an iterator or a private
   * field that only a method reveals: give your own for such results, or to allow for rounding or
   * chance. It must accept a result compared with itself, also `NaN`.
   */
  readonly equals?: ((actual: Given<R>, expected: Given<R>) => boolean) | undefined;
  /**
   * Whether the collector throws by design, as `onlyOne` does. A throw then counts as a result: a
   * split, and the oracle, must throw exactly when one run does, with any error. `false` by default.
   */
  readonly mayThrow?: boolean | undefined;
  /** Whether states must also survive the trip to a worker. `false` by default. */
  readonly portable?: boolean | undefined;
  /** How many random inputs follow the systematic ones. 50 by default. */
  readonly runs?: number | undefined;
  /** An integer that fixes the random inputs. By default each check draws its own. */
  readonly seed?: number | undefined;
}

/** The options, checked, with their defaults, and with their types erased. */
export interface Settings extends CheckOptions<unknown, unknown> {
  readonly mayThrow: boolean;
  readonly portable: boolean;
  readonly runs: number;
  readonly seed: number;
}

const NAMES = ['items', 'oracle', 'equals', 'portable', 'runs', 'seed', 'mayThrow'];

export function settingsFrom<T, R>(caller: string, options: CheckOptions<T, R>): Settings {
  checkOptions(caller, options, NAMES);
  const { items, oracle, equals, runs = 50, seed = randomSeed() } = options;
  const { mayThrow = false, portable = false } = options;
  if (Array.isArray(items) ? items.length === 0 : !hasMethod(items, 'generate')) {
    const expected = 'an array of at least one example item, or a fast-check arbitrary';
    throw badArgument(caller, 'items', expected, items);
  }
  if (oracle !== undefined) checkSynchronous(caller, 'oracle', oracle);
  if (equals !== undefined) checkSynchronous(caller, 'equals', equals);
  if (typeof mayThrow !== 'boolean') throw badArgument(caller, 'mayThrow', 'a boolean', mayThrow);
  if (typeof portable !== 'boolean') throw badArgument(caller, 'portable', 'a boolean', portable);
  if (!Number.isSafeInteger(runs) || runs < 0) {
    throw badNumber(caller, 'runs', 'an integer from 0', runs);
  }
  if (!Number.isSafeInteger(seed)) throw badArgument(caller, 'seed', 'an integer', seed);
  return { items, oracle, equals, mayThrow, portable, runs, seed } as Settings;
}

function randomSeed(): number {
  return Math.floor(Math.random() * 2 ** 31);
}
