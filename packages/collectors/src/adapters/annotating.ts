import { checkFunction, checkKey, checkOptions, type Given } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import {
  adopt,
  asWholeResult,
  builtIn,
  defaultDownstream,
  finished,
  KeyTable,
  publish,
} from '@foldwise/core/internal';

const FACTORY = 'annotating';

/**
 * Gives each item the result of its group, as SQL's window functions do with OVER (PARTITION BY).
 *
 * Use it to put a share, a rank or a running total on every row. It holds all the items, and runs
 * `collector` and the callbacks only at the end. So it can be split even where `collector` cannot.
 *
 * @param collector - Collects the items of each group, in input order.
 * @param annotate - Makes a row from an item, its group's result and its index in that group.
 * @param options - `by` gives the key of an item's group, which compares as in `groupingBy`. By
 * default all the items are one group.
 * @returns A collector of an array with a row for each item, in input order.
 * @example
 * const sales = [
 *   { shop: 'north', amount: 30 },
 *   { shop: 'south', amount: 5 },
 *   { shop: 'north', amount: 10 },
 * ];
 * collect(
 *   sales,
 *   annotating(summing((sale) => sale.amount), (sale, total) => sale.amount / total, {
 *     by: (sale) => sale.shop,
 *   }),
 * );
 * // => [0.75, 1, 0.25]
 * @see ranks
 * @see running
 * @see groupingToRows
 */
export function annotating<T, R, U>(
  collector: AnyCollector<Given<T>, R>,
  annotate: (item: T, result: R, index: number) => U,
  options: { by?: ((item: T) => unknown) | undefined } = {},
): CallableCollector<T, U[]> {
  const collect = publish(adopt<T, R>(FACTORY, collector, 'the first argument'));
  checkFunction(FACTORY, 'annotate', annotate);
  checkOptions(FACTORY, options, ['by']);
  const { by = () => undefined } = options;
  checkKey(FACTORY, 'by', by);

  function annotateAll(items: T[]): U[] {
    const table = new KeyTable(FACTORY);
    const slots = items.map((item) => table.slotOf(by(item)));
    const groups = table.keys.map((): T[] => []);
    slots.forEach((slot, i) => groups[slot].push(items[i]));

    const results = groups.map((group) => collect(group));
    const counts = groups.map(() => 0);
    return slots.map((slot, i) => annotate(items[i], results[slot], counts[slot]++));
  }

  const held = adopt(FACTORY, defaultDownstream<T>());
  return builtIn({ ...finished(held, asWholeResult(annotateAll)), shape: { factory: FACTORY } });
}
