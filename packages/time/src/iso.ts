import { DAY, daysFromCivil, HOUR, MINUTE } from './calendar.js';
import { parseOffset } from './offset.js';

/** A time as it was written, to the second. With no offset it is no instant. */
export interface WrittenTime {
  readonly local: number;
  readonly offset: number | undefined;
}

const ISO =
  /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[T ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d|60)(?:[.,]\d+)?)?([Z+-].*)?)?$/i;

/** Reads an ISO 8601 date, with or without a time and an offset. Other text gives `undefined`. */
export function parseIso(text: string): WrittenTime | undefined {
  const match = ISO.exec(text);
  if (!match) return undefined;
  const [, year, month, day, hour = 0, minute = 0, second = 0, zone] = match;
  // A leap second belongs to the minute that it ends.
  const clock = +hour * HOUR + +minute * MINUTE + Math.min(+second, 59) * 1000;
  const local = daysFromCivil(+year, +month, +day) * DAY + clock;
  const offset = zone === undefined ? undefined : parseOffset(zone);
  return Number.isNaN(local) || Number.isNaN(offset) ? undefined : { local, offset };
}
