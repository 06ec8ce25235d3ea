// Every way to write a date and a time, with no knowledge of its column.

import { daysFromCivil, HOUR, MINUTE, parseOffset } from '@foldwise/time';
import type { DateOrder } from '../schema-types.js';

/** Longer than any date. It bounds the work of the patterns. */
const MAX_LENGTH = 100;

// prettier-ignore
const MONTHS = [
  'january', 'february', 'march', 'april', 'may', 'june',
  'july', 'august', 'september', 'october', 'november', 'december',
];
const WEEKDAY = /^(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\.?,?\s+/;

/** What JavaScript prints after an offset, such as `(Central European Time)`. */
const ZONE_NAME = /(?<=[-+]\d{4}) \([a-z ]+\)$/;
const COMPACT_TIME = /^(\d{8}t\d\d)(\d\d)(\d\d)/;

/** A time at the end of a text: hours, minutes, seconds, a fraction, AM or PM, and an offset. */
const TIME =
  /(?:(?<=\d)t|,?\s+(?:at\s+)?)(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?|(?=\s*[ap]\.?m))(?:\s*([ap])\.?m\.?)?(?:\s*(z|(?:utc|gmt)?[-+−][\d:]+|utc|gmt))?$/;

const COMPACT = /^(\d{4})(\d\d)(\d\d)$/;
const NUMERIC = /^(\d+)([/.-]) ?(\d\d?)\2 ?(\d+)\.?$/;
const MONTH_SECOND = /^(\d+)(?:st|nd|rd|th)?[-/.\s]*(?:of )?([a-z]+)[-/.,\s]*(\d+)$/;
const MONTH_FIRST = /^([a-z]+)[-/.\s]*(\d\d?)(?:st|nd|rd|th)?[-/.,\s]+(\d+)$/;

interface WrittenDay {
  /**
   * Its days since 1970 under each order that it might be in, or `NaN` if there is no such day.
   * A date that says its own order is the same under all three.
   */
  readonly readings: Readonly<Partial<Record<DateOrder, number>>>;
  /** Whether its year has two digits. */
  readonly hasShortYear: boolean;
}

export interface WrittenDate extends WrittenDay {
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
  const lowerCase = text
    .toLowerCase()
    .replace(WEEKDAY, '')
    .replace(ZONE_NAME, '')
    .replace(COMPACT_TIME, '$1:$2:$3');
  const match = TIME.exec(lowerCase);
  const time = match ? timeOf(match) : undefined;
  const date = parseDay(match ? lowerCase.slice(0, match.index) : lowerCase);
  if (!date || (match && !time)) return undefined;
  return { readings: date.readings, hasShortYear: date.hasShortYear, time };
}

function parseDay(text: string): WrittenDay | undefined {
  let match = NUMERIC.exec(text);
  if (match) return readingsOf(match[1], Number(match[3]), match[4], false);
  if ((match = COMPACT.exec(text))) return readingsOf(match[1], Number(match[2]), match[3], false);

  if ((match = MONTH_SECOND.exec(text))) {
    return readingsOf(match[1], monthNamed(match[2]), match[3], true);
  }
  if (!(match = MONTH_FIRST.exec(text))) return undefined;
  const date = readingsOf(match[2], monthNamed(match[1]), match[3], true);
  // The year cannot stand between the month and the day.
  const days = date?.readings.mdy;
  return days === undefined ? undefined : inAnyOrder(days, match[3].length === 2);
}

/** From 1 to 12, or 0 for no month. */
function monthNamed(name: string): number {
  if (name === 'sept') return 9;
  return MONTHS.findIndex((month) => name === month || name === month.slice(0, 3)) + 1;
}

function inAnyOrder(days: number, hasShortYear: boolean): WrittenDay {
  return { readings: { dmy: days, mdy: days, ymd: days }, hasShortYear };
}

/** The readings of three parts. With `isNamed`, the middle one is known to be the month. */
function readingsOf(
  first: string,
  middle: number,
  last: string,
  isNamed: boolean,
): WrittenDay | undefined {
  if (isNamed && middle === 0) return undefined;
  const ymd = daysFromCivil(yearOf(first), middle, Number(last));
  if (first.length === 4 && last.length <= 2) return inAnyOrder(ymd, false);
  if (first.length > 2) return undefined;

  const dmy = daysFromCivil(yearOf(last), middle, Number(first));
  const mdy = isNamed ? dmy : daysFromCivil(yearOf(last), Number(first), middle);
  if (last.length === 4) {
    return isNamed ? inAnyOrder(dmy, false) : { readings: { dmy, mdy }, hasShortYear: false };
  }
  if (last.length === 2) {
    return { readings: first.length === 2 ? { dmy, mdy, ymd } : { dmy, mdy }, hasShortYear: true };
  }
  return first.length === 2 && last.length === 1
    ? { readings: { ymd }, hasShortYear: true }
    : undefined;
}

/** Years of two digits run from 1969 to 2068, as in POSIX. */
function yearOf(digits: string): number {
  const year = Number(digits);
  return digits.length > 2 ? year : year + (year >= 69 ? 1900 : 2000);
}

function timeOf(match: RegExpExecArray): WrittenTime | undefined {
  const [, hourText, minutes = '0', seconds = '0', fraction = '', half, zone] = match;
  let hours = Number(hourText);
  if (hours > (half ? 12 : 23) || (half === 'p' && hours === 0)) return undefined;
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
