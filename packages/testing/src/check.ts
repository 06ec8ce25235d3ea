import type { Given } from '@foldwise/checks';
import type { AnyCollector } from '@foldwise/core';
import { inputsFrom } from './inputs.js';
import { checksFor } from './laws/index.js';
import { repeatable } from './laws/states.js';
import { type CheckOptions, settingsFrom } from './options.js';
import { type Counterexample, search } from './search.js';
import { Subject } from './subject.js';
import { type Law, report } from './violation.js';

/** What `checkCollector` found. */
export type CheckResult<T> =
  | { readonly ok: true }
  | {
      readonly ok: false;
      /** The first law that the collector breaks. */
      readonly law: Law;
      /** The law, the input, how it was split, both results and the likely cause. */
      readonly message: string;
      /** The input on which it fails, shrunk. */
      readonly items: T[];
      /** Pass this as `seed` to get the same report again. */
      readonly seed: number;
    };

/**
 * Tests a collector against every {@link Law}, on inputs drawn from a few example items, and says
 * which law it breaks first, on what input, and what the likely cause is.
 *
 * Short inputs come first, under every split and merge tree, then long ones of up to 128 items,
 * then random ones. With an array of `items`, only the random ones depend on the seed. If the
 * collector changes an item, the change is reported and undone.
 *
 * @example
 * const forgetful = Collector.of({
 *   supplier: () => 0,
 *   accumulator: (sum, item: number) => sum + item,
 *   combiner: (left) => left,
 * });
 * const result = checkCollector(forgetful, { items: [1, 2, 3] });
 * result.ok ? 'lawful' : result.law; // => 'split'
 */
export function checkCollector<T, R>(
  collector: AnyCollector<Given<T>, R>,
  options: CheckOptions<T, R>,
): CheckResult<T> {
  return examine('checkCollector', collector, options).result;
}

/**
 * Runs `checkCollector`, and throws its message if a law is broken, so that it works under any test
 * runner. What the collector itself threw, if anything, is the error's `cause`.
 *
 * @example
 * const longest = Collector.of({
 *   supplier: () => 0,
 *   accumulator: (most, word: string) => Math.max(most, word.length),
 *   combiner: (left, right) => Math.max(left, right),
 * });
 * assertCollector(longest, { items: ['a', 'bb', ''] }); // => undefined
 */
export function assertCollector<T, R>(
  collector: AnyCollector<Given<T>, R>,
  options: CheckOptions<T, R>,
): void {
  const { result, thrown } = examine('assertCollector', collector, options);
  if (!result.ok) throw new Error(result.message, thrown);
}

function examine<T, R>(
  caller: string,
  collector: AnyCollector<Given<T>, R>,
  options: CheckOptions<T, R>,
): { result: CheckResult<T>; thrown?: ErrorOptions | undefined } {
  const settings = settingsFrom(caller, options);
  const inputs = inputsFrom(settings);
  const subject = new Subject(caller, collector, settings, inputs.examples);

  let found: Counterexample | undefined;
  for (const check of checksFor(subject)) found ??= search(subject, check, inputs);
  // State kept outside the collector's own can take many runs to show, and then breaks any law.
  if (!found || !['independent', 'repeatable', 'items'].includes(found.violation.law)) {
    const drift = search(subject, repeatable, inputs);
    if (drift && (!found || drift.violation.law === 'repeatable')) found = drift;
  }
  if (!found) return { result: { ok: true } };

  const { violation, input } = found;
  const { seed } = settings;
  const message = report(violation, input, seed);
  return {
    result: { ok: false, law: violation.law, message, items: [...input] as T[], seed },
    thrown: violation.thrown,
  };
}
