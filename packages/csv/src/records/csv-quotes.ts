import { withoutLookalikes } from '../input/encodings.js';
import type { Dialect } from './dialect.js';

/** Some code units outside quotes, and the index of the first. */
export interface Span {
  readonly start: number;
  readonly text: string;
}

type Rules = Omit<Dialect, 'delimiter'>;

/** RFC 4180, where nothing may stand before an opening quote. */
const STRICT: Rules = { hasQuotes: true, hasEscapes: false, padding: '' };

/**
 * Tells which line ends are inside quotes, without finding the cells. A quote opens a field only at
 * the field's start. Inside, two quotes stand for one, and a single one closes it.
 *
 * Every method takes code units that start with a record.
 */
export class CsvQuotes {
  /** `separators` are what a field starts after: delimiters and line ends. */
  constructor(
    private readonly separators: readonly string[],
    private readonly encoding: string,
    private readonly rules = STRICT,
  ) {}

  /** For text that is decoded already. */
  static of(dialect: Dialect): CsvQuotes {
    return new CsvQuotes([dialect.delimiter, '\n', '\r'], 'utf-8', dialect);
  }

  /** The spans outside quotes, in order. If a quote is left open, the last one ends there. */
  outside(units: string): Iterable<Span> {
    return this.spans(withoutLookalikes(units, this.encoding), 0);
  }

  /** The index of the first of the `wanted` units outside quotes, or -1. */
  indexOf(units: string, wanted: string): number {
    for (const { start, text } of this.outside(units)) {
      const found = Array.from(wanted, (unit) => text.indexOf(unit)).filter((index) => index >= 0);
      if (found.length > 0) return start + Math.min(...found);
    }
    return -1;
  }

  /** The index of the last of the `wanted` units outside quotes, or -1. It seldom looks far back. */
  lastIndexOf(units: string, wanted: string): number {
    const plain = withoutLookalikes(units, this.encoding);
    if (!this.rules.hasQuotes || !plain.includes('"')) return lastIndexOfAny(plain, wanted);
    for (let end = plain.length; end > 0;) {
      const quote = this.lastNonOpeningQuote(plain, end);
      let index = -1;
      for (const { start, text } of this.spans(plain.slice(0, end), quote + 1)) {
        const found = lastIndexOfAny(text, wanted);
        if (found >= 0) index = start + found;
      }
      if (index >= 0) return index;
      end = quote;
    }
    return -1;
  }

  /** The index of the quote that is still open at the end, or -1. */
  indexOfUnclosed(units: string): number {
    let end = 0;
    for (const { start, text } of this.outside(units)) end = start + text.length;
    return end < units.length ? end : -1;
  }

  /** The spans from `start`, which is outside quotes. */
  private *spans(units: string, start: number): Generator<Span, void> {
    let quote = this.rules.hasQuotes ? units.indexOf('"', start) : -1;
    for (; quote >= 0; quote = units.indexOf('"', quote + 1)) {
      if (!this.startsField(units, quote)) continue;
      yield { start, text: units.slice(start, quote) };
      quote = this.closingQuote(units, quote);
      if (quote < 0) return;
      start = quote + 1;
    }
    yield { start, text: units.slice(start) };
  }

  /**
   * The last quote before `end` that stands alone, and not at the start of a field, or -1. It either
   * closes a field or is text. So what follows it is outside quotes, whatever came before.
   */
  private lastNonOpeningQuote(units: string, end: number): number {
    let quote = units.lastIndexOf('"', end - 1);
    for (; quote > 0; quote = units.lastIndexOf('"', quote - 1)) {
      const isAlone = units[quote - 1] !== '"' && units[quote + 1] !== '"';
      if (isAlone && !this.isEscaped(units, quote) && !this.startsField(units, quote)) return quote;
    }
    return -1;
  }

  private closingQuote(units: string, opening: number): number {
    let quote = units.indexOf('"', opening + 1);
    for (; quote >= 0; quote = units.indexOf('"', quote + 1)) {
      if (this.isEscaped(units, quote)) continue;
      if (units[quote + 1] !== '"') break;
      quote++;
    }
    return quote;
  }

  private isEscaped(units: string, quote: number): boolean {
    let at = quote;
    while (this.rules.hasEscapes && units[at - 1] === '\\') at--;
    return (quote - at) % 2 === 1;
  }

  private startsField(units: string, quote: number): boolean {
    let at = quote;
    while (at > 0 && this.rules.padding.includes(units[at - 1])) at--;
    return at === 0 || this.separators.some((separator) => units.endsWith(separator, at));
  }
}

function lastIndexOfAny(text: string, wanted: string): number {
  let last = -1;
  // `includes` is many times quicker than `lastIndexOf` to find that a unit is absent.
  for (const unit of wanted) if (text.includes(unit)) last = Math.max(last, text.lastIndexOf(unit));
  return last;
}
