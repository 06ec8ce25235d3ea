// An offset from UTC, in milliseconds, and its text.

import { HOUR, MINUTE, padded } from './calendar.js';

const OFFSET = /^([+-])([01]\d|2[0-3])(?::?([0-5]\d)(?::([0-5]\d))?)?$/;

/** Reads `Z`, `+02`, `+0200`, `+02:00` or `-00:44:30`. Other text gives `NaN`. */
export function parseOffset(text: string): number {
  if (text === 'Z' || text === 'z') return 0;
  const match = OFFSET.exec(text);
  if (!match) return NaN;
  const [, sign, hours, minutes = 0, seconds = 0] = match;
  const size = Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * 1000;
  return sign === '-' ? 0 - size : size;
}

/** Writes `+02:00`, with the seconds only if there are any. */
export function formatOffset(offset: number): string {
  const size = Math.abs(offset);
  const hours = padded(Math.floor(size / HOUR), 2);
  const minutes = padded(Math.floor((size % HOUR) / MINUTE), 2);
  const seconds = size % MINUTE === 0 ? '' : `:${padded((size % MINUTE) / 1000, 2)}`;
  return `${offset < 0 ? '-' : '+'}${hours}:${minutes}${seconds}`;
}
