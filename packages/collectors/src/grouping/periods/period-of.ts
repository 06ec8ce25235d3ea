import { checkOptions } from '@foldwise/checks';
import { Memo } from '@foldwise/time';
import { type PeriodOptions, periodsOf, type PeriodUnit } from './periods.js';

/**
 * Makes a function from a time to the label of its hour, day, week, month, quarter or year.
 *
 * Use it in a key. The labels are `'2024'`, `'2024-Q1'`, `'2024-03'` and `'2024-03-04'`. A week has
 * the label of its first day. An hour has its offset, as in `'2024-11-03T01:00-04:00'`, so that an
 * hour that the clocks repeat is two periods.
 *
 * A time is a Date, milliseconds or an ISO string. An instant needs `timeZone`, since the machine's
 * own zone is never used. A plain date, or a time with no offset, is taken as written, and has no
 * hour. Any other string, or an invalid Date, is an error.
 *
 * @param unit - `'hour'`, `'day'`, `'week'`, `'month'`, `'quarter'` or `'year'`.
 * @param options - `timeZone` is an IANA name. `weekStart` is `'monday'`, which is the default,
 * `'saturday'` or `'sunday'`.
 * @returns A function that gives a time's label, or `null` for `null` and `undefined`.
 * @example
 * collect(['2024-03-31', '2024-04-01', '2024-06-30'], countingBy(periodOf('quarter')));
 * // => Map { '2024-Q1' => 1, '2024-Q2' => 2 }
 * periodOf('day', { timeZone: 'Asia/Tokyo' })('2024-03-04T20:00Z'); // => '2024-03-05'
 * @see binningByPeriod
 * @see groupingToRows
 */
export function periodOf(
  unit: PeriodUnit,
  options: PeriodOptions = {},
): <T extends Date | number | string | null | undefined>(
  time: T,
) => T extends Date | number | string ? string : string | null {
  checkOptions('periodOf', options, ['timeZone', 'weekStart']);
  const { startOf, label } = periodsOf('periodOf', unit, options);

  // A grouping finds a string that it has seen much faster than an equal new one.
  const labels = new Memo(label);
  const labelOf = (time: unknown): string | null =>
    time === null || time === undefined ? null : labels.get(startOf(time));
  return labelOf as ReturnType<typeof periodOf>;
}
