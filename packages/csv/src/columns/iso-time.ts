// The plain spelling of a date and a time, read straight from its bytes.

import { DAY, daysFromCivil, HOUR, MINUTE } from '@foldwise/time';

const [SPACE, PLUS, DASH, POINT, ZERO, COLON, T, Z] = [32, 43, 45, 46, 48, 58, 84, 90];

export const DATE_LENGTH = 'YYYY-MM-DD'.length;

/** The days since 1970 of the `YYYY-MM-DD` at `start`, or `NaN`. */
export function isoDay(bytes: Uint8Array, start: number): number {
  if (bytes[start + 4] !== DASH || bytes[start + 7] !== DASH) return NaN;
  const year = twoDigits(bytes, start, 99) * 100 + twoDigits(bytes, start + 2, 99);
  return daysFromCivil(year, twoDigits(bytes, start + 5, 12), twoDigits(bytes, start + 8, 31));
}

/** Where an offset such as `Z` or `+02:00` starts, at the end of a time, or else `end`. */
export function startOfOffset(bytes: Uint8Array, start: number, end: number): number {
  if (end - start <= DATE_LENGTH + 6) return end;
  if (bytes[end - 1] === Z) return end - 1;
  return bytes[end - 6] === PLUS || bytes[end - 6] === DASH ? end - 6 : end;
}

/** The milliseconds of an offset that `startOfOffset` has found, or `NaN`. */
export function isoOffset(bytes: Uint8Array, start: number): number {
  if (bytes[start] === Z) return 0;
  const size = hoursAndMinutes(bytes, start + 1);
  return bytes[start] === DASH ? -size : size;
}

/** The local time of `YYYY-MM-DDTHH:MM`, perhaps with seconds and a fraction, or `NaN`. */
export function isoLocalTime(bytes: Uint8Array, start: number, end: number): number {
  let at = start + DATE_LENGTH;
  if (end - at < 6 || (bytes[at] !== T && bytes[at] !== SPACE)) return NaN;
  let time = isoDay(bytes, start) * DAY + hoursAndMinutes(bytes, at + 1);
  if ((at += 6) === end) return time;

  if (end - at < 3 || bytes[at] !== COLON) return NaN;
  time += twoDigits(bytes, at + 1, 59) * 1000;
  if ((at += 3) === end) return time;

  if (end - at < 2 || bytes[at] !== POINT) return NaN;
  for (let scale = 100; ++at < end; scale = Math.floor(scale / 10))
    time += digit(bytes, at) * scale;
  return time;
}

function hoursAndMinutes(bytes: Uint8Array, at: number): number {
  if (bytes[at + 2] !== COLON) return NaN;
  return twoDigits(bytes, at, 23) * HOUR + twoDigits(bytes, at + 3, 59) * MINUTE;
}

function twoDigits(bytes: Uint8Array, at: number, most: number): number {
  const value = digit(bytes, at) * 10 + digit(bytes, at + 1);
  return value <= most ? value : NaN;
}

function digit(bytes: Uint8Array, at: number): number {
  const value = bytes[at] - ZERO;
  return value >= 0 && value <= 9 ? value : NaN;
}
