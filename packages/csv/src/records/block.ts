import { copyOf, type Lines, linesOf, QUOTE } from '../input/lines.js';
import type { Dialect } from './dialect.js';

/** The numbers kept for each row: its first cell, its width, and its line within the block. */
export const ROW_FIELDS = 3;

/**
 * Some rows, as UTF-8 with the bounds of every cell. Nothing is decoded until it is asked for. Rows
 * are numbered from 0, and so are cells, across all the rows.
 *
 * Its arrays belong to the readers, which use them again for the next block unless it is retained.
 */
export class Block {
  bytes: Uint8Array;
  view: DataView;
  private readonly text: string;
  /** For each byte that starts a character, its index in `text`. ASCII needs none. */
  private indexes: Int32Array | undefined;
  private isRetained = false;

  /** `bounds` has a start and an end for each cell. Those of a quoted cell are inside its quotes. */
  constructor(
    { text, bytes }: Lines,
    public bounds: Int32Array,
    private rows: Int32Array,
    private readonly firstLine: number,
    private readonly dialect: Dialect,
  ) {
    this.text = text;
    this.bytes = bytes;
    this.view = viewOf(bytes);
  }

  get rowCount(): number {
    return this.rows.length / ROW_FIELDS;
  }

  firstCell(row: number): number {
    return this.rows[row * ROW_FIELDS];
  }

  width(row: number): number {
    return this.rows[row * ROW_FIELDS + 1];
  }

  line(row: number): number {
    return this.firstLine + this.rows[row * ROW_FIELDS + 2];
  }

  start(cell: number): number {
    return this.bounds[2 * cell];
  }

  end(cell: number): number {
    return this.bounds[2 * cell + 1];
  }

  isQuoted(cell: number): boolean {
    return this.bytes[this.end(cell)] === QUOTE;
  }

  /** The text of a cell: trimmed, or else without its quotes and escapes. It shares no memory. */
  cellText(cell: number): string {
    const text = copyOf(this.slice(this.start(cell), this.end(cell)));
    if (!this.isQuoted(cell)) return text.trim();
    // A backslash before a letter or digit stays, as in a path: dropping it would lose text.
    if (this.dialect.hasEscapes) return text.replace(/\\([^\p{L}\d])|"(")/gu, '$1$2');
    // `replaceAll` would give a tree of strings, with a node for each quote.
    return text.includes('"') ? text.split('""').join('"') : text;
  }

  /** The text of every cell of a row. */
  rowTexts(row: number): string[] {
    const first = this.firstCell(row);
    return Array.from({ length: this.width(row) }, (_, index) => this.cellText(first + index));
  }

  /** The text between two offsets in `bytes`. It may keep the whole block alive. */
  slice(start: number, end: number): string {
    if (this.text.length === this.bytes.length) return this.text.slice(start, end);
    const indexes = (this.indexes ??= indexesOf(this.bytes));
    return this.text.slice(indexes[start], indexes[end]);
  }

  /** Drops the rows that fail a test. */
  filter(test: (row: number) => boolean): void {
    const { rows, rowCount } = this;
    let length = 0;
    for (let row = 0; row < rowCount; row++) {
      if (!test(row)) continue;
      const at = row * ROW_FIELDS;
      if (length < at) rows.copyWithin(length, at, at + ROW_FIELDS);
      length += ROW_FIELDS;
    }
    this.rows = rows.subarray(0, length);
  }

  /** Moves the first rows to a block of their own. */
  shift(count: number): Block {
    const { text, bytes, bounds, rows, firstLine, dialect } = this;
    const first = rows.subarray(0, count * ROW_FIELDS);
    this.rows = rows.subarray(first.length);
    const block = new Block({ text, bytes }, bounds, first, firstLine, dialect);
    [block.isRetained, block.indexes] = [this.isRetained, this.indexes];
    return block;
  }

  /** Copies the arrays, so that the block outlasts the next read. */
  retain(): void {
    if (this.isRetained) return;
    this.isRetained = true;
    this.bytes = linesOf(this.text).bytes;
    this.view = viewOf(this.bytes);
    this.bounds = this.bounds.slice();
    this.rows = this.rows.slice();
  }
}

/** A view that reaches into the padding after the bytes. */
export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset);
}

function indexesOf(bytes: Uint8Array): Int32Array {
  const indexes = new Int32Array(bytes.length + 1);
  let index = 0;
  for (let at = 0; at < bytes.length; at++) {
    indexes[at] = index;
    const byte = bytes[at];
    // A character of four bytes takes two code units, and a continuation byte starts none.
    if ((byte & 0xc0) !== 0x80) index += byte >= 0xf0 ? 2 : 1;
  }
  indexes[bytes.length] = index;
  return indexes;
}
