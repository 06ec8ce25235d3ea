// The Gregorian calendar, with no time zone. A date is counted in days from 1970-01-01.

export const MINUTE = 60_000;
export const HOUR = 3_600_000;
export const DAY = 86_400_000;

/** The mean length of a year. */
export const DAYS_IN_YEAR = 365.2425;

/** The farthest that a Date can lie from 1970, in milliseconds. */
export const MAX_TIME = 8.64e15;

export interface CivilDate {
  readonly year: number;
  /** From 1 to 12. */
  readonly month: number;
  readonly day: number;
}

const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];

function leapYearsBefore(year: number): number {
  const last = year - 1;
  return Math.floor(last / 4) - Math.floor(last / 100) + Math.floor(last / 400);
}

const LEAP_YEARS_BEFORE_1970 = 477;

/** The first day of a month, where 13 stands for January of the next year. */
function startOfMonth(year: number, month: number): number {
  const leapDays = leapYearsBefore(month > 2 ? year + 1 : year) - LEAP_YEARS_BEFORE_1970;
  return (year - 1970) * 365 + leapDays + DAYS_BEFORE_MONTH[month - 1];
}

/** The days from 1970-01-01 to a date of three integers, or `NaN` if there is no such date. */
export function daysFromCivil(year: number, month: number, day: number): number {
  if (!(month >= 1 && month <= 12 && day >= 1)) return NaN;
  const days = startOfMonth(year, month) + day - 1;
  return day <= 28 || days < startOfMonth(year, month + 1) ? days : NaN;
}

export function civilFromDays(days: number): CivilDate {
  // Both guesses are right or too late, by a step or two.
  let year = 1971 + Math.floor(days / DAYS_IN_YEAR);
  while (startOfMonth(year, 1) > days) year--;
  let month = Math.min(12, 1 + Math.floor((days - startOfMonth(year, 1)) / 29));
  while (startOfMonth(year, month) > days) month--;
  return { year, month, day: days - startOfMonth(year, month) + 1 };
}

/** A date as `YYYY-MM-DD`. A year outside 0 to 9999 has a sign and six digits. */
export function formatDate(days: number): string {
  const { year, month, day } = civilFromDays(days);
  const sign = year < 0 ? '-' : year > 9999 ? '+' : '';
  return `${sign}${padded(Math.abs(year), sign ? 6 : 4)}-${padded(month, 2)}-${padded(day, 2)}`;
}

/** With zeros in front. */
export function padded(n: number, length: number): string {
  return String(n).padStart(length, '0');
}
