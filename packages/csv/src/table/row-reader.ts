import type { Place } from '../errors.js';
import type { Pull } from '../input/input.js';
import { QUOTE } from '../input/lines.js';
import type { Block } from '../records/block.js';
import type { RecordReader } from '../records/record-reader.js';
import { isVisible, repeatsHeader } from './names.js';

const TOTALS = /^(?:grand\s+)?totals?\s*:?$/i;
const DOS_END_OF_FILE = '\x1a';

/**
 * Gives the records that are data. It drops blank rows and repeats of the header, and holds back
 * the rows that would be a footer if the input ended after them.
 */
export class RowReader {
  /** The last row so far, if it is labelled as totals and `footerRows` is not stated. */
  totals: Place | undefined;
  private readonly held: Block[] = [];
  private heldRows = 0;
  private isOver = false;

  /** With `footerRows` undefined, the last row is looked at for a label of totals. */
  constructor(
    private readonly records: RecordReader,
    private readonly names: readonly string[],
    private readonly footerRows: number | undefined,
  ) {}

  /** One or more rows, or `undefined` if there are no more. They are valid until the next call. */
  *read(): Pull<Block | undefined> {
    const { held } = this;
    for (;;) {
      const surplus = this.heldRows - this.rowsToHold();
      if (surplus > 0) {
        const block = surplus < held[0].rowCount ? held[0].shift(surplus) : (held.shift() as Block);
        this.heldRows -= block.rowCount;
        return block;
      }
      if (this.isOver) return undefined;

      held.at(-1)?.retain();
      const block = yield* this.records.read();
      if (block) this.add(block);
      else this.isOver = true;
    }
  }

  private add(block: Block): void {
    const { names } = this;
    const ending = names[0]?.charCodeAt(names[0].length - 1) || 0;
    block.filter(
      (row) =>
        isPlainlyData(block, row, ending) ||
        !(isBlank(block, row, names) || (names.length > 0 && repeatsHeader(block, row, names))),
    );
    if (block.rowCount === 0) return;
    this.held.push(block);
    this.heldRows += block.rowCount;
    if (this.footerRows === undefined) this.totals = totalsIn(block, block.rowCount - 1);
  }

  private rowsToHold(): number {
    // An input that breaks off has no footer.
    if (this.records.failure) return 0;
    return this.footerRows ?? (this.totals ? 1 : 0);
  }
}

function totalsIn(block: Block, row: number): Place | undefined {
  const cell = firstFilledCell(block, row) ?? '';
  return TOTALS.test(cell.trim()) ? { line: block.line(row), cell } : undefined;
}

/** The fast path: whether the first cell ends in an ASCII character that the first name does not. */
function isPlainlyData(block: Block, row: number, nameEnding: number): boolean {
  const cell = block.firstCell(row);
  const end = block.end(cell);
  if (end === block.start(cell)) return false;
  const byte = block.bytes[end - 1];
  // Setting this bit makes a letter lower case.
  return byte > QUOTE && isVisible(byte) && (byte | 32) !== (nameEnding | 32);
}

function isBlank(block: Block, row: number, names: readonly string[]): boolean {
  const first = block.firstCell(row);
  const width = block.width(row);
  for (let cell = first; cell < first + width; cell++) {
    const end = block.end(cell);
    if (end > block.start(cell) && isVisible(block.bytes[end - 1])) return false;
  }
  // In a file of one column, "" is how a writer tells an empty cell from a blank line.
  if (width === 1 && names.length <= 1 && block.isQuoted(first)) return false;
  const text = firstFilledCell(block, row);
  return text === undefined || (width === 1 && text === DOS_END_OF_FILE);
}

function firstFilledCell(block: Block, row: number): string | undefined {
  const first = block.firstCell(row);
  for (let cell = first; cell < first + block.width(row); cell++) {
    const text = block.cellText(cell);
    if (text !== '') return text;
  }
  return undefined;
}
