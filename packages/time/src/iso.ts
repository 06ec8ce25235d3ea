import { DAY, daysFromCivil, HOUR, MINUTE } from './calendar.js';
import { parseOffset } from './offset.js';

/** A time as it was written, to the second. With no offset it is no instant. */
export interface WrittenTime {
  readonly local: number;
  readonly offset: number | undefined;
}

// Groups that capture would take most of the time, so the parts are read from their places.
const ISO =
  /^(?:\d{4}|[+-]\d{6})-\d\d-\d\d(?:[T ](?:[01]\d|2[0-3]):[0-5]\d(?::(?:[0-5]\d|60)(?:[.,]\d+)?)?(?:Z|[+-][\d:]+)?)?$/i;

/** Reads an ISO 8601 date, with or without a time and an offset. Other text gives `undefined`. */
export function parseIso(text: string): WrittenTime | undefined {
  if (!ISO.test(text)) return undefined;

  // Places count from the end of the year, as in "-MM-DDTHH:mm:ss".
  const end = text[4] === '-' ? 4 : 7;
  const year = end === 4 ? 100 * twoDigits(text, 0) + twoDigits(text, 2) : Number(text.slice(0, 7));
  const day = daysFromCivil(year, twoDigits(text, end + 1), twoDigits(text, end + 4));
  if (Number.isNaN(day)) return undefined;
  if (text.length === end + 6) return { local: day * DAY, offset: undefined };

  // A leap second belongs to the minute that it ends.
  const seconds = text[end + 12] === ':' ? Math.min(twoDigits(text, end + 13), 59) : 0;
  const clock =
    twoDigits(text, end + 7) * HOUR + twoDigits(text, end + 10) * MINUTE + seconds * 1000;
  const offset = offsetIn(text, end + 12);
  return Number.isNaN(offset) ? undefined : { local: day * DAY + clock, offset };
}

function twoDigits(text: string, at: number): number {
  return 10 * (text.charCodeAt(at) - 48) + text.charCodeAt(at + 1) - 48;
}

function offsetIn(text: string, from: number): number | undefined {
  for (let i = text.length - 1; i >= from; i--) {
    const char = text[i];
    if (char === 'Z' || char === 'z' || char === '+' || char === '-')
      return parseOffset(text.slice(i));
  }
  return undefined;
}
