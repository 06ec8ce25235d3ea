import type { ColumnReader } from '../columns/column-reader.js';
import { completeFacts, type Facts, statedFacts } from '../columns/facts.js';
import { readerOf } from '../columns/reader-of.js';
import type { Origin } from '../errors.js';
import type { Pull } from '../input/input.js';
import { LineReader } from '../input/line-reader.js';
import type { Encoding } from '../input/signatures.js';
import type { Block } from '../records/block.js';
import { dialectOf } from '../records/dialect.js';
import { RecordReader, type Start } from '../records/record-reader.js';
import type { CheckedSchema } from '../schema-types.js';
import { Head } from './head.js';
import { findLayout, type Layout } from './header.js';
import { RowReader } from './row-reader.js';
import { hasWidth, type Width, widthShownBy } from './width.js';

/** The rows that settle the facts of a file. */
const SAMPLE_ROWS = 10_000;

/** All that the top of a file settles. With it, any part of the file can be read alone. */
export interface Format {
  readonly layout: Layout;
  /** The facts of each declared column. */
  readonly facts: Facts[];
  /** It is known from the first row on. */
  width?: Width;
}

/** Some whole records from the middle of a file. */
export interface Part {
  readonly format: Format;
  readonly encoding: Encoding;
  /** Whether they reach the end of the file, and so hold any footer. */
  readonly isLast: boolean;
}

/**
 * The rows of a file, a block at a time, and the format in which to read them.
 *
 * Each of the first rows is observed before it is given out, and the first cell that shows a fact
 * settles it for good. So reading further ahead never changes the value of a cell: it can only give
 * one to a cell that had none. That is why chunks and ranges make no difference to the rows.
 */
export class Table {
  readonly readers: readonly ColumnReader[];
  readonly records: RecordReader;
  readonly rows: RowReader;
  /** The blocks that were read ahead. */
  private readonly queue: Block[] = [];

  /** Reads a file from its top, as far as its header. */
  static *open(origin: Origin, schema: CheckedSchema): Pull<Table> {
    const lines = new LineReader(origin, schema.options.encoding);
    const head = new Head(lines);
    const layout = yield* findLayout(origin, head, schema);
    const format = { layout, facts: statedFacts(schema) };
    return new Table(origin, schema, format, lines, head.rest(layout.bodyLine - 1), SAMPLE_ROWS);
  }

  static ofPart(origin: Origin, schema: CheckedSchema, part: Part): Table {
    const { format, encoding, isLast } = part;
    const lines = new LineReader(origin, undefined, encoding);
    const options = isLast ? schema.options : { ...schema.options, footerRows: 0 };
    const start = { line: 1, text: '', isAfterCr: false };
    return new Table(origin, { ...schema, options }, format, lines, start, 0);
  }

  private constructor(
    readonly origin: Origin,
    readonly schema: CheckedSchema,
    readonly format: Format,
    lines: LineReader,
    start: Start,
    /** How many rows the sample still lacks. */
    private unobserved: number,
  ) {
    const { columns, options } = schema;
    const { layout, facts } = format;
    this.readers = columns.map((column, i) => readerOf({ column, facts: facts[i], schema }));
    this.records = new RecordReader(origin, lines, dialectOf(layout.delimiter, options), start);
    this.rows = new RowReader(this.records, layout.names, options.footerRows);
  }

  /** Whether every fact that will ever be settled is. */
  get isSettled(): boolean {
    return this.unobserved === 0;
  }

  /** The next rows, or `undefined` if there are no more. They are valid until the next read. */
  *read(): Pull<Block | undefined> {
    return this.queue.shift() ?? (yield* this.readAndObserve());
  }

  /** Observes one more block, and keeps it for `read`. */
  *readAhead(): Pull<void> {
    const block = yield* this.readAndObserve();
    block?.retain();
    if (block) this.queue.push(block);
  }

  private *readAndObserve(): Pull<Block | undefined> {
    const block = yield* this.rows.read();
    if (this.isSettled) return block;
    const count = Math.min(block?.rowCount ?? 0, this.unobserved);
    for (let row = 0; block && row < count; row++) this.observe(block, row);
    this.unobserved = block ? this.unobserved - count : 0;
    if (this.isSettled) completeFacts(this.format.facts, this.schema, this.format.layout.delimiter);
    return block;
  }

  private observe(block: Block, row: number): void {
    const { format, readers } = this;
    const { positions } = format.layout;
    if (!hasWidth(block, row, (format.width ??= widthShownBy(block, row, format.layout)))) return;
    for (let i = 0; i < readers.length; i++) {
      readers[i].observe?.(block, block.firstCell(row) + positions[i], block.line(row));
    }
  }
}
