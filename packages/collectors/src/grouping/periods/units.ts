// The calendar, cut into periods. A period is known by its start: its first day, counted from
// 1970-01-01, or for an hour its first instant.

import { bisect } from '@foldwise/checks';
import {
  civilFromDays,
  DAY,
  DAYS_IN_YEAR,
  daysFromCivil,
  formatDate,
  formatOffset,
  HOUR,
  padded,
  type TimeZone,
} from '@foldwise/time';

export interface Unit {
  /** The start of the period that holds a day or, for an hour, an instant. */
  readonly floor: (point: number) => number;
  /** The start of the period after. */
  readonly next: (start: number) => number;
  readonly label: (start: number) => string;
  /** The mean distance between two starts. */
  readonly length: number;
}

/** An hour is a clock's hour under one offset, so a change of offset ends it. */
export function hours(zone: TimeZone): Unit {
  const pastTheHour = (instant: number): number => modulo(instant + zone.offsetAt(instant), HOUR);

  /** The instant up to `to` at which the offset changes, if it does. */
  function changeBetween(from: number, to: number): number | undefined {
    const offset = zone.offsetAt(from);
    if (zone.offsetAt(to) === offset) return undefined;
    return from + bisect(to - from, (elapsed) => zone.offsetAt(from + elapsed) === offset);
  }

  return {
    floor(instant) {
      const start = instant - pastTheHour(instant);
      return changeBetween(start, instant) ?? start;
    },
    next(start) {
      const end = start - pastTheHour(start) + HOUR;
      return changeBetween(start, end) ?? end;
    },
    label(start) {
      const offset = zone.offsetAt(start);
      const hour = padded(Math.floor(modulo(start + offset, DAY) / HOUR), 2);
      return `${formatDate(dayAt(zone, start))}T${hour}:00${formatOffset(offset)}`;
    },
    length: HOUR,
  };
}

/** Zones have no history before 1800, and after 2100 only the yearly rules of summer time. */
const HISTORY = { from: -62_091, to: 47_482 };

/** A zone that moved across the date line may have skipped a day. */
export function days(zone: TimeZone | undefined): Unit {
  function isSkipped(day: number): boolean {
    // One mistyped year would otherwise cost seconds of `Intl`.
    if (!zone || day < HISTORY.from || day > HISTORY.to) return false;
    return dayAt(zone, zone.instantOf(day * DAY)) > day;
  }
  return {
    floor: (day) => day,
    next: (day) => (isSkipped(day + 1) ? day + 2 : day + 1),
    label: formatDate,
    length: 1,
  };
}

/** For each day on which a week may start, a date that fell on it. */
export const WEEK_STARTS = { monday: 4, saturday: 2, sunday: 3 };

export function weeks(weekStart: keyof typeof WEEK_STARTS): Unit {
  const origin = WEEK_STARTS[weekStart];
  return {
    floor: (day) => day - modulo(day - origin, 7),
    next: (start) => start + 7,
    label: formatDate,
    length: 7,
  };
}

export function months(): Unit {
  return runsOfMonths(1, (year, month) => `${year}-${padded(month, 2)}`);
}

export function quarters(): Unit {
  return runsOfMonths(3, (year, month) => `${year}-Q${Math.ceil(month / 3)}`);
}

export function years(): Unit {
  return runsOfMonths(12, (year) => year);
}

function runsOfMonths(count: number, label: (year: string, month: number) => string): Unit {
  function floor(day: number): number {
    const { year, month } = civilFromDays(day);
    return daysFromCivil(year, month - ((month - 1) % count), 1);
  }
  return {
    floor,
    next: (start) => floor(start + 31 * count),
    label: (start) =>
      label(formatDate(start).slice(0, -'-01-01'.length), civilFromDays(start).month),
    length: (DAYS_IN_YEAR / 12) * count,
  };
}

/** The date that the zone's clocks show at an instant. */
export function dayAt(zone: TimeZone, instant: number): number {
  return Math.floor((instant + zone.offsetAt(instant)) / DAY);
}

/** Unlike `%`, it is never negative. */
function modulo(n: number, divisor: number): number {
  return n - Math.floor(n / divisor) * divisor;
}
