import { badArgument, identity } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { builtIn } from '@foldwise/core/internal';
import { mapping } from '../adapters/mapping.js';
import { inSet } from '../containers/to-set.js';
import { type Numeric, overNumbers } from '../numbers/numeric.js';

type Range = [from: number, to: number];

/**
 * Finds the whole numbers that are missing between the smallest value and the largest.
 *
 * The input may be in any order. It skips `null` and `undefined`, and holds each distinct value.
 *
 * @param value - Gives an item's integer. Leave it out when the items are integers.
 * @returns A collector of ascending `[from, to]` ranges, which include both ends.
 * @example
 * const invoices = [{ number: 107 }, { number: 101 }, { number: 102 }, { number: 105 }];
 * collect(invoices, gaps((invoice) => invoice.number)); // => [[103, 104], [106, 106]]
 * @see groupRuns
 * @see duplicates
 */
export function gaps<T extends Numeric>(): CallableCollector<T, [from: number, to: number][]>;
export function gaps<T>(
  value: (item: T) => Numeric,
): CallableCollector<T, [from: number, to: number][]>;
export function gaps<T>(value: (item: T) => unknown = identity): CallableCollector<T, Range[]> {
  const missing = builtIn({
    shape: { factory: 'gaps' },
    ...inSet<number>('gaps'),
    finisher: rangesBetween,
    characteristics: ['UNORDERED', 'CONCURRENT'],
  });
  return overNumbers('gaps', value, mapping(checkedInteger, missing));
}

function checkedInteger(value: number): number {
  if (Number.isSafeInteger(value)) return value;
  throw badArgument('gaps', 'a value', 'a safe integer', value);
}

function rangesBetween(values: Set<number>): Range[] {
  const sorted = Float64Array.from(values).sort();
  const ranges: Range[] = [];
  for (let i = 1; i < sorted.length; i++) {
    if (sorted[i] - sorted[i - 1] > 1) ranges.push([sorted[i - 1] + 1, sorted[i] - 1]);
  }
  return ranges;
}
