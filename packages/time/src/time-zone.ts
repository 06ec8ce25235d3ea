import { badArgument, bisect } from '@foldwise/checks';
import { DAY, MAX_TIME } from './calendar.js';
import { Memo } from './memo.js';
import { parseOffset } from './offset.js';

/** No zone has changed its offset twice within six days, so a span holds at most one change. */
const SPAN = 259_200_000; // three days

/** The offsets of a span: `before` until the instant `change`, and `after` from then on. */
interface Span {
  readonly before: number;
  readonly change: number;
  readonly after: number;
}

/**
 * The offsets of a named zone. An instant is milliseconds since 1970. A local time is what the
 * zone's clocks show, counted in the same way, so it is the instant plus the offset.
 *
 * `Intl` takes microseconds to give an offset, so it is asked only about the ends of a span of
 * days. Where they differ, a binary search finds the second of the change.
 */
export class TimeZone {
  private readonly spans = new Memo((index) => this.spanFrom(index * SPAN));

  constructor(private readonly format: Intl.DateTimeFormat) {}

  /** How many milliseconds the zone's clocks are ahead of UTC at an instant. */
  offsetAt(instant: number): number {
    const span = this.spans.get(Math.floor(instant / SPAN));
    return instant < span.change ? span.before : span.after;
  }

  /** The instant of a local time. A repeated time is the earlier, and a skipped one moves forward. */
  instantOf(local: number): number {
    const before = this.offsetAt(local - DAY);
    const after = this.offsetAt(local + DAY);
    const isAfter =
      before !== after &&
      this.offsetAt(local - before) !== before &&
      this.offsetAt(local - after) === after;
    return local - (isAfter ? after : before);
  }

  private spanFrom(start: number): Span {
    const before = this.lookUp(start);
    const after = this.lookUp(start + SPAN);
    const isBefore = (second: number): boolean => this.lookUp(start + second * 1000) === before;
    const change = before === after ? Infinity : start + bisect(SPAN / 1000, isBefore) * 1000;
    return { before, change, after };
  }

  private lookUp(instant: number): number {
    // The text is like "3/4/2024, GMT-05:00", and may end at "GMT" for an offset of zero.
    const text = this.format.format(Math.max(-MAX_TIME, Math.min(instant, MAX_TIME)));
    return parseOffset(text.slice(text.indexOf('GMT') + 3).replace('\u2212', '-') || 'Z');
  }
}

const zones = new Map<string, TimeZone>();

/** The zone that the option `timeZone` names. All who name it share its cache. */
export function timeZoneNamed(factory: string, name: unknown): TimeZone {
  const expected = "an IANA name, such as 'Europe/Paris' or 'UTC'";
  if (typeof name !== 'string') throw badArgument(factory, 'timeZone', expected, name);

  // Names match in any case, so folding it bounds the number of zones held.
  const key = name.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  let zone = zones.get(key);
  if (zone) return zone;
  try {
    zone = new TimeZone(
      new Intl.DateTimeFormat('en-US', { timeZone: name, timeZoneName: 'longOffset' }),
    );
  } catch {
    throw new RangeError(badArgument(factory, 'timeZone', expected, name).message);
  }
  zones.set(key, zone);
  return zone;
}
