import { badArgument, identity } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { collectingAndThen } from '../adapters/collecting-and-then.js';
import { mapping } from '../adapters/mapping.js';
import { unordered } from '../adapters/unordered.js';
import { toSet } from '../containers/to-set.js';
import { type Numeric, overNumbers } from '../numbers/numeric.js';
import { builtIn } from '../shapes.js';

type Range = [from: number, to: number];

/**
 * The integers that are missing between the least value and the greatest, as ascending, inclusive
 * ranges. `value` defaults to the item.
 *
 * The input may be in any order. It skips `null` and `undefined`, and holds each distinct value.
 *
 * @example
 * collect([7, 1, 2, 5], gaps()); // => [[3, 4], [6, 6]]
 */
export function gaps<T extends Numeric>(): CallableCollector<T, [from: number, to: number][]>;
export function gaps<T>(
  value: (item: T) => Numeric,
): CallableCollector<T, [from: number, to: number][]>;
export function gaps<T>(value: (item: T) => unknown = identity): CallableCollector<T, Range[]> {
  const missing = collectingAndThen(mapping(checkedInteger, toSet<number>()), rangesBetween);
  return overNumbers('gaps', value, builtIn('gaps', unordered(missing)));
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
