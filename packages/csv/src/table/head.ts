import type { Pull } from '../input/input.js';
import type { LineReader } from '../input/line-reader.js';
import { linesOf } from '../input/lines.js';
import type { Block } from '../records/block.js';
import { CsvQuotes } from '../records/csv-quotes.js';
import type { Dialect } from '../records/dialect.js';
import type { Start } from '../records/record-reader.js';
import { Scanner } from '../records/scanner.js';

/** A record at the top of a file has no more lines. A title's stray quote must not take them all. */
const MAX_RECORD_LINES = 1000;

export interface HeadRecord {
  /** The record is its only row. */
  readonly block: Block;
  readonly cells: readonly string[];
  /** The index of the line after it. */
  readonly next: number;
}

/** The first lines of a file, read as they are needed, to be tried under each delimiter. */
export class Head {
  private readonly lines: string[] = [];

  constructor(private readonly reader: LineReader) {}

  /** The line at an index from 0, with its line end, or `undefined` if there is none. */
  *line(index: number): Pull<string | undefined> {
    const { lines } = this;
    while (index >= lines.length) {
      const read = yield* this.reader.read();
      if (!read) return undefined;
      for (const [line] of read.text.matchAll(/[^\r\n]*(?:\r\n?|\n)/g)) {
        if (line === '\n' && lines.at(-1)?.endsWith('\r')) lines[lines.length - 1] += line;
        else lines.push(line);
      }
    }
    return lines[index];
  }

  /** The record that starts on a line, or `undefined` if there is none or it is badly quoted. */
  *record(index: number, dialect: Dialect): Pull<HeadRecord | undefined> {
    const quotes = CsvQuotes.of(dialect);
    for (let last = index; last < index + MAX_RECORD_LINES; last++) {
      const line = yield* this.line(last);
      if (line === undefined) break;
      // A later line starts inside quotes, as it would after an opening one.
      if (quotes.indexOfUnclosed(last > index ? `"${line}` : line) >= 0) continue;
      const text = this.lines.slice(index, last + 1).join('');
      const { block, fault } = new Scanner(dialect).scan(linesOf(text), index + 1);
      return fault ? undefined : { block, cells: block.rowTexts(0), next: last + 1 };
    }
    return undefined;
  }

  /** The error that ended the lines early, if one did. */
  failure(): Error | undefined {
    return this.reader.failure?.(this.lines.length + 1);
  }

  /** Where a reader of records takes over, from the line at an index. */
  rest(index: number): Start {
    const text = this.lines.slice(index).join('');
    return { line: index + 1, text, isAfterCr: this.lines[index - 1]?.endsWith('\r') ?? false };
  }
}
