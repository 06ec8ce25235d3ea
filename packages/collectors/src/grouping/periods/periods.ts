import { badArgument, badNumber, checkChoice, isDate, show } from '@foldwise/checks';
import { DAY, MAX_TIME, parseIso, type TimeZone, timeZoneNamed } from '@foldwise/time';
import {
  dayAt,
  days,
  hours,
  months,
  quarters,
  type Unit,
  WEEK_STARTS,
  weeks,
  years,
} from './units.js';

/** A Date, milliseconds since 1970, or an ISO 8601 string. */
export type Time = Date | number | string;

export type PeriodUnit = 'hour' | 'day' | 'week' | 'month' | 'quarter' | 'year';

export interface PeriodOptions {
  /** An IANA name, such as `'Europe/Paris'` or `'UTC'`. A time that is an instant needs it. */
  timeZone?: string | undefined;
  /** The first day of a week. It is Monday by default. */
  weekStart?: 'monday' | 'saturday' | 'sunday' | undefined;
}

/** The periods of one unit in one zone. */
export interface Periods extends Unit {
  /** The start of the period that holds a time. `name` is what an error calls the time. */
  readonly startOf: (time: unknown, name?: string) => number;
  /** Whether some time has a period with that start. */
  readonly has: (start: number) => boolean;
}

const UNITS: Record<PeriodUnit, (zone: TimeZone | undefined, options: PeriodOptions) => Unit> = {
  // With no zone every time is refused, so any zone will do.
  hour: (zone) => hours(zone ?? timeZoneNamed('periodOf', 'UTC')),
  day: days,
  week: (_, { weekStart = 'monday' }) => weeks(weekStart),
  month: months,
  quarter: quarters,
  year: years,
};

const TIME = "a Date, milliseconds or an ISO string such as '2024-03-04' or '2024-03-04T09:30Z'";

/** Checks the arguments that name periods. `factory` is the one to blame, now and for a bad time. */
export function periodsOf(factory: string, unit: PeriodUnit, options: PeriodOptions): Periods {
  const { timeZone, weekStart = 'monday' } = options;
  checkChoice(factory, 'unit', unit, Object.keys(UNITS));
  checkChoice(factory, 'weekStart', weekStart, Object.keys(WEEK_STARTS));
  const zone = timeZone === undefined ? undefined : timeZoneNamed(factory, timeZone);
  const periods = UNITS[unit](zone, options);
  const { floor } = periods;
  const isHourly = unit === 'hour';

  function startOf(time: unknown, name = 'a time'): number {
    if (typeof time === 'number') return ofInstant(time, time, name);
    if (typeof time === 'string') return ofText(time, name);
    if (isDate(time)) return ofInstant(time.getTime(), time, name);
    throw badArgument(factory, name, TIME, time);
  }

  function ofInstant(instant: number, time: unknown, name: string): number {
    if (!(Math.abs(instant) <= MAX_TIME)) throw invalid(time, name);
    if (!zone) throw needsZone(factory, time);
    return floor(isHourly ? Math.floor(instant) : dayAt(zone, instant));
  }

  function ofText(text: string, name: string): number {
    const written = parseIso(text);
    if (!written || Math.abs(written.local) > MAX_TIME) throw invalid(text, name);
    if (written.offset !== undefined) return ofInstant(written.local - written.offset, text, name);
    if (!isHourly) return floor(Math.floor(written.local / DAY));
    const advice = "With no offset it has no hour. Give a Date, or end it with 'Z' or '+01:00'.";
    throw badArgument(factory, name, 'an instant', text, advice);
  }

  function invalid(time: unknown, name: string): Error {
    return badNumber(factory, name, typeof time === 'string' ? TIME : 'a valid time', time);
  }

  // A year may start that much before the earliest time.
  const farthest = (MAX_TIME + 366 * DAY) / (isHourly ? 1 : DAY);
  const has = (start: number): boolean =>
    Number.isInteger(start) && Math.abs(start) <= farthest && floor(start) === start;

  return { ...periods, startOf, has };
}

function needsZone(factory: string, time: unknown): TypeError {
  return new TypeError(
    `${factory}: ${show(time)} is an instant, so its period depends on the time zone. ` +
      "Give the option timeZone, such as 'UTC' or 'Europe/Paris'.",
  );
}
