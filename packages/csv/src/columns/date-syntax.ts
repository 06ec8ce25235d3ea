// Every way to write a date and a time, with no knowledge of its column.

import { daysFromCivil, HOUR, MINUTE, parseOffset } from '@foldwise/time';
import type { DateOrder } from '../schema-types.js';

/** Longer than any date. It bounds the work of the patterns. */
const MAX_LENGTH = 100;

const MONTHS =
  'january february march april may june july august september october november december';
const WEEKDAY = /^(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\.?,?\s+/;

/** A time at the end of a text: hours, minutes, seconds, a fraction, AM or PM, and an offset. */
const TIME =
  /(?:(?<=\d)t|,?\s+(?:at\s+)?)(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?|(?=\s*[ap]\.?m))(?:\s*([ap])\.?m\.?)?(?:\s*(z|(?:utc|gmt)?[-+−][\d:]+|utc|gmt))?$/;

const COMPACT = /^(\d{4})(\d\d)(\d\d)$/;
const NUMERIC = /^(\d+)([/.-]) ?(\d\d?)\2 ?(\d+)\.?$/;
const MONTH_SECOND = /^(\d+)(?:st|nd|rd|th)?[-/.\s]*(?:of )?([a-z]+)[-/.,\s]*(\d+)$/;
const MONTH_FIRST = /^([a-z]+)[-/.\s]*(\d\d?)(?:st|nd|rd|th)?[-/.,\s]+(\d+)$/;

export interface WrittenDate {
  /**
   * Its days since 1970 under each order that it might be in, or `NaN` if there is no such day.
   * A date that says its own order is the same under all three.
   */
  readonly readings: Readonly<Partial<Record<DateOrder, number>>>;
  /** Whether its year has two digits. */
  readonly hasShortYear: boolean;
  readonly time: WrittenTime | undefined;
}

export interface WrittenTime {
  /** The milliseconds since midnight. */
  readonly clock: number;
  /** How far the clock is ahead of UTC, in milliseconds, if the text says. */
  readonly offset: number | undefined;
}

/** The readings of a text, or `undefined` if it has the form of no date. */
export function parseDate(text: string): WrittenDate | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const lowerCase = text.toLowerCase().replace(WEEKDAY, '');
  const match = TIME.exec(lowerCase);
  const time = match ? timeOf(match) : undefined;
  const date = parseDay(match ? lowerCase.slice(0, match.index) : lowerCase);
  if (!date || (match && !time)) return undefined;
  return { readings: date.readings, hasShortYear: date.hasShortYear, time };
}

function parseDay(text: string): Omit<WrittenDate, 'time'> | undefined {
  let match = NUMERIC.exec(text);
  if (match) return readingsOf(match[1], Number(match[3]), match[4], false);
  if ((match = COMPACT.exec(text))) return readingsOf(match[1], Number(match[2]), match[3], false);

  let [first, name, last] = ['', '', ''];
  if ((match = MONTH_SECOND.exec(text))) [, first, name, last] = match;
  else if ((match = MONTH_FIRST.exec(text))) [, name, first, last] = match;
  const isMonth = (month: string): boolean =>
    name === month || name === month.slice(0, 3) || (name === 'sept' && month === 'september');
  const month = MONTHS.split(' ').findIndex(isMonth) + 1;
  return month > 0 ? readingsOf(first, month, last, true) : undefined;
}

/** The readings of three parts. With `isNamed`, the middle one is known to be the month. */
function readingsOf(
  first: string,
  middle: number,
  last: string,
  isNamed: boolean,
): Omit<WrittenDate, 'time'> | undefined {
  const ymd = (): number => daysFromCivil(yearOf(first), middle, Number(last));
  if (first.length === 4 && last.length <= 2) {
    const days = ymd();
    return { readings: { dmy: days, mdy: days, ymd: days }, hasShortYear: false };
  }
  if (first.length > 2 || last.length === 3 || last.length > 4) return undefined;

  const dmy = daysFromCivil(yearOf(last), middle, Number(first));
  const mdy = isNamed ? dmy : daysFromCivil(yearOf(last), Number(first), middle);
  if (last.length === 4) {
    return { readings: isNamed ? { dmy, mdy, ymd: dmy } : { dmy, mdy }, hasShortYear: false };
  }
  const readings = {
    ...(last.length === 2 && { dmy, mdy }),
    ...(first.length === 2 && { ymd: ymd() }),
  };
  return first.length === 2 || last.length === 2 ? { readings, hasShortYear: true } : undefined;
}

/** Years of two digits run from 1969 to 2068, as in POSIX. */
function yearOf(digits: string): number {
  const year = Number(digits);
  return digits.length > 2 ? year : year + (year >= 69 ? 1900 : 2000);
}

function timeOf(match: RegExpExecArray): WrittenTime | undefined {
  const [, hourText, minutes = '0', seconds = '0', fraction = '', half, zone] = match;
  let hours = Number(hourText);
  if (half ? hours < 1 || hours > 12 : hours > 23) return undefined;
  if (half) hours = (hours % 12) + (half === 'p' ? 12 : 0);
  if (Number(minutes) > 59 || Number(seconds) > 59) return undefined;

  const milliseconds = Number(fraction.slice(0, 3).padEnd(3, '0'));
  const clock = hours * HOUR + Number(minutes) * MINUTE + Number(seconds) * 1000 + milliseconds;
  const offset = zone === undefined ? undefined : offsetOf(zone);
  return Number.isNaN(offset) ? undefined : { clock, offset };
}

function offsetOf(zone: string): number {
  const signed = zone.replace(/^(?:utc|gmt)/, '').replace('−', '-');
  return parseOffset(signed.replace(/^([-+])(\d(?::|$))/, '$10$2') || 'Z');
}
