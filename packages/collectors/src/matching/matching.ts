import { checkKey, type Given } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { downstreamOf, filtered, publish } from '@foldwise/core/internal';
import { isMatching, type P as Patterns } from 'ts-pattern';

/**
 * Keeps only the items that match a pattern, and narrows their type.
 *
 * It stops early when `downstream` does. To ts-pattern, a Date inside a pattern matches any object,
 * so compare Dates with `P.when`.
 *
 * @param pattern - A ts-pattern pattern, such as an object with the fields that an item must have.
 * @param downstream - Collects the items that match. By default they go into an array.
 * @returns A collector of the items that match, or of `downstream`'s result for them.
 * @example
 * type Event = { type: 'sale'; amount: number } | { type: 'visit' };
 * const events: Event[] = [{ type: 'sale', amount: 5 }, { type: 'visit' }];
 * collect(events, matching({ type: 'sale' }, summing((sale) => sale.amount))); // => 5
 * @see filtering
 * @see routing
 */
export function matching<T, const P extends Patterns.Pattern<T>>(
  pattern: P,
): CallableCollector<T, Patterns.narrow<T, P>[]>;
export function matching<T, const P extends Patterns.Pattern<T>, R>(
  pattern: P,
  downstream: AnyCollector<Given<Patterns.narrow<T, P>>, R>,
): CallableCollector<T, R>;
export function matching(
  pattern: unknown,
  downstream?: AnyCollector<never, unknown>,
): CallableCollector<unknown, unknown> {
  return publish(filtered(testOf('matching', pattern), downstreamOf('matching', downstream)));
}

/** A pattern as a test. A function is a test already: as a pattern, it would match only itself. */
export function testOf(factory: string, pattern: unknown): (item: unknown) => boolean {
  if (typeof pattern !== 'function') return isMatching(pattern as Patterns.Pattern<unknown>);
  checkKey(factory, 'pattern', pattern);
  return pattern as (item: unknown) => boolean;
}
