import { withoutLookalikes } from './encodings.js';

/** Some units outside quotes, and the index of the first. */
export interface Stretch {
  readonly start: number;
  readonly text: string;
}

/**
 * All that it takes to tell which line ends are inside quotes. A quote opens a field only at the
 * field's start. Inside, two quotes stand for one, and a single one closes it.
 *
 * Every method takes code units that start with a record.
 */
export class CsvQuotes {
  /** `separators` are what a field starts after: delimiters and line ends. */
  constructor(
    private readonly separators: readonly string[],
    private readonly encoding: string,
  ) {}

  /** The stretches outside quotes, in order. If a quote is left open, the last one ends there. */
  outside(units: string): Iterable<Stretch> {
    return this.stretches(withoutLookalikes(units, this.encoding));
  }

  /** The index of the first `unit` outside quotes, or -1. */
  indexOf(units: string, unit: string): number {
    for (const { start, text } of this.outside(units)) {
      if (text.includes(unit)) return start + text.indexOf(unit);
    }
    return -1;
  }

  /** The index of the last `unit` outside quotes, or -1. It seldom looks far back from the end. */
  lastIndexOf(units: string, unit: string): number {
    const plain = withoutLookalikes(units, this.encoding);
    if (!plain.includes('"')) return plain.lastIndexOf(unit);
    for (let end = plain.length; end > 0;) {
      const from = this.lastSettlingQuote(plain, end) + 1;
      let index = -1;
      for (const { start, text } of this.stretches(plain.slice(from, end))) {
        if (text.includes(unit)) index = from + start + text.lastIndexOf(unit);
      }
      if (index >= 0) return index;
      end = from - 1;
    }
    return -1;
  }

  /** The index of the quote that is still open at the end, or -1. */
  indexOfUnclosed(units: string): number {
    let end = 0;
    for (const { start, text } of this.outside(units)) end = start + text.length;
    return end < units.length ? end : -1;
  }

  private *stretches(units: string): Generator<Stretch, void> {
    let start = 0;
    for (let quote = units.indexOf('"'); quote >= 0; quote = units.indexOf('"', quote + 1)) {
      if (!this.startsField(units, quote)) continue;
      yield { start, text: units.slice(start, quote) };
      quote = closingQuote(units, quote);
      if (quote < 0) return;
      start = quote + 1;
    }
    yield { start, text: units.slice(start) };
  }

  /**
   * The last quote before `end` that stands alone, and not at the start of a field, or -1. It either
   * closes a field or is text. So what follows it is outside quotes, whatever came before.
   */
  private lastSettlingQuote(units: string, end: number): number {
    let quote = units.lastIndexOf('"', end - 1);
    for (; quote > 0; quote = units.lastIndexOf('"', quote - 1)) {
      const isAlone = units[quote - 1] !== '"' && units[quote + 1] !== '"';
      if (isAlone && !this.startsField(units, quote)) return quote;
    }
    return -1;
  }

  private startsField(units: string, index: number): boolean {
    return index === 0 || this.separators.some((separator) => units.endsWith(separator, index));
  }
}

function closingQuote(units: string, opening: number): number {
  let quote = units.indexOf('"', opening + 1);
  while (quote >= 0 && units[quote + 1] === '"') quote = units.indexOf('"', quote + 2);
  return quote;
}
