import type { Given } from '@foldwise/checks';
import type { AnyCollector } from '@foldwise/core';
import { lackOfEvidence } from './evidence.js';
import { inputsFrom } from './inputs.js';
import { firstFault } from './laws/index.js';
import { type CheckOptions, settingsFrom } from './options.js';
import { checkFastCheck } from './peer.js';
import { Subject } from './subject.js';
import { type Law, report } from './violation.js';

/** What `checkCollector` found. */
export type CheckResult<T> =
  | { readonly ok: true }
  | {
      readonly ok: false;
      /** The first law that the collector breaks, or that could not be tested. */
      readonly law: Law;
      /** The law, the input, how it was split, both results and the likely cause. */
      readonly message: string;
      /** The input on which it fails, shrunk. */
      readonly items: T[];
      /** Pass this as `seed` to get the same report again. */
      readonly seed: number;
    };

/**
 * Looks for a bug in a collector, such as a combiner that gives another result than one run.
 *
 * It tests every {@link Law} on inputs drawn from a few example items. Short inputs come first,
 * under every split and merge tree, then long ones of up to 128 items, then random ones. With an
 * array of `items`, only the random ones depend on the seed. If the collector changes an item, the
 * change is reported and undone. A check that had nothing to compare fails, and says what it needs.
 *
 * @param collector - The collector to test.
 * @param options - The example `items`, and optionally `oracle`, `equals`, `mayThrow`, `portable`,
 *   `runs` and `seed`.
 * @returns `{ ok: true }`, or the first broken law, with the smallest input found, the seed and a
 *   message that gives the likely cause.
 * @example
 * const totalLength = Collector.of({
 *   supplier: () => 0,
 *   accumulator: (total, word: string) => total + word.length,
 *   combiner: (left) => left,
 * });
 * const report = checkCollector(totalLength, { items: ['fig', 'pear'] });
 * report.ok ? 'lawful' : report.law; // => 'split'
 * @see assertCollector
 * @see Collector
 */
export function checkCollector<T, R>(
  collector: AnyCollector<Given<T>, R>,
  options: CheckOptions<T, R>,
): CheckResult<T> {
  return examine('checkCollector', collector, options).result;
}

/**
 * Throws if a collector has a bug, for use in a test under any test runner.
 *
 * It runs `checkCollector`, and the error's message is that report. What the collector itself
 * threw, if anything, is the error's `cause`.
 *
 * @param collector - The collector to test.
 * @param options - The example `items`, and the other options of `checkCollector`.
 * @returns Nothing, when every law holds.
 * @example
 * const longest = Collector.of({
 *   supplier: () => 0,
 *   accumulator: (most, word: string) => Math.max(most, word.length),
 *   combiner: (left, right) => Math.max(left, right),
 * });
 * const oracle = (words: string[]) => Math.max(0, ...words.map((word) => word.length));
 * assertCollector(longest, { items: ['fig', 'pear', ''], oracle }); // => undefined
 * @see checkCollector
 * @see Collector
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
  checkFastCheck(caller);
  const settings = settingsFrom(caller, options);
  const inputs = inputsFrom(settings);
  const subject = new Subject(caller, collector, settings, inputs.examples);

  const found = firstFault(subject, inputs) ?? lackOfEvidence(subject, inputs);
  if (!found) return { result: { ok: true } };

  const { violation, input } = found;
  const { seed } = settings;
  const message = report(violation, input, seed);
  return {
    result: { ok: false, law: violation.law, message, items: [...input] as T[], seed },
    thrown: violation.thrown,
  };
}
