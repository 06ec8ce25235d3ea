import { checkKey, checkOptions, type Given, show } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { binned, MAX_BINS } from '../bins/binned.js';
import {
  type PeriodOptions,
  type Periods,
  periodsOf,
  type PeriodUnit,
  type Time,
} from './periods.js';

const FACTORY = 'binningByPeriod';

interface BinningOptions extends PeriodOptions {
  /** A time whose period is in the result, even if the items start later. */
  from?: Time | undefined;
  /** A time whose period is in the result, even if the items end earlier. */
  to?: Time | undefined;
}

/**
 * Sorts the items into hours, days, weeks, months, quarters or years. Empty periods are included.
 *
 * The periods run from the earliest that took an item to the latest, a million at most. Times and
 * labels are those of `periodOf`, so an instant needs `timeZone`. Missing times are skipped.
 *
 * @param time - Gives an item's time: a Date, milliseconds or an ISO string.
 * @param unit - `'hour'`, `'day'`, `'week'`, `'month'`, `'quarter'` or `'year'`.
 * @param downstream - Collects the items of each period. By default they go into an array.
 * @param options - `timeZone` and `weekStart` are as for `periodOf`. `from` and `to` are times whose
 * periods are included too. They drop no item.
 * @returns A collector of the periods in order of time, each with its label and its result.
 * @example
 * const orders = [{ day: '2024-03-09' }, { day: '2024-01-31' }, { day: '2024-03-01' }];
 * collect(orders, binningByPeriod((order) => order.day, 'month', counting()));
 * // => [{ period: '2024-01', result: 1 }, { period: '2024-02', result: 0 }, { period: '2024-03', result: 2 }]
 * @see periodOf
 * @see binning
 */
export function binningByPeriod<T, R = T[]>(
  time: (item: T) => Time | null | undefined,
  unit: PeriodUnit,
  downstream?: AnyCollector<Given<T>, R>,
  options?: BinningOptions,
): CallableCollector<T, { period: string; result: Given<R> }[]>;
export function binningByPeriod<T>(
  time: (item: T) => unknown,
  unit: PeriodUnit,
  downstream?: AnyCollector<T, unknown>,
  options: BinningOptions = {},
): CallableCollector<T, object[]> {
  checkKey(FACTORY, 'time', time);
  checkOptions(FACTORY, options, ['timeZone', 'weekStart', 'from', 'to']);
  const periods = periodsOf(FACTORY, unit, options);
  const { startOf, has, label } = periods;
  const ends = endsOf(periods, options);
  const { timeZone = null, weekStart = 'monday' } = options;

  return binned(
    {
      factory: FACTORY,
      settings: { unit, timeZone, ...(unit === 'week' && { weekStart }) },
      binOf(item) {
        const value = time(item);
        return value === null || value === undefined ? undefined : startOf(value);
      },
      has,
      span: (taken) => spanOf(periods, [...ends, ...taken]),
      rowOf: (start, result) => ({ period: label(start), result }),
    },
    downstream,
  );
}

/** The periods of `from` and `to`, as far as they are given. */
function endsOf(periods: Periods, options: BinningOptions): number[] {
  const given = (['from', 'to'] as const).filter((name) => options[name] !== undefined);
  const ends = given.map((name) => periods.startOf(options[name], name));
  if (ends.length < 2) return ends;
  if (ends[0] > ends[1]) {
    const [from, to] = [show(options.from), show(options.to)];
    throw new RangeError(`${FACTORY}: from must not be later than to, but got ${from} and ${to}`);
  }
  checkSpan(periods, ends[0], ends[1]);
  return ends;
}

/** The `wanted` periods, and all between them. */
function spanOf(periods: Periods, wanted: number[]): number[] {
  if (wanted.length === 0) return [];
  const sorted = [...new Set(wanted)].sort((a, b) => a - b);
  const last = sorted[sorted.length - 1];
  checkSpan(periods, sorted[0], last);

  // Each wanted period starts a walk of its own, since a plain date may name a day that was skipped.
  const starts: number[] = [];
  for (let i = 1; i < sorted.length; i++) {
    for (let start = sorted[i - 1]; start < sorted[i]; start = periods.next(start))
      starts.push(start);
  }
  starts.push(last);
  return starts;
}

function checkSpan({ length, label }: Periods, first: number, last: number): void {
  const count = Math.round((last - first) / length) + 1;
  if (count <= MAX_BINS) return;
  throw new RangeError(
    `${FACTORY}: the times span ${count} periods, from ${label(first)} to ${label(last)}, but a ` +
      'million is the most. Use a longer unit, or filter out stray times.',
  );
}
