import { BLOCK, copyOf, MAX_RECORD } from '@foldwise/csv/internal';
import type { FileRange } from './range.js';
import { type Newline, Records } from './records.js';
import type { TextFile } from './text-file.js';

const CR = 13;
/**
 * In V8 a slice keeps the whole of its string in memory, and a copy of every line is slow. So lines
 * are cut from copies of this many characters, or of one longer line.
 */
const PIECE = 256;

/** A file in which every line is a record, so that the start of one can be found from anywhere. */
export class Lines extends Records {
  constructor(file: TextFile) {
    super(file, newlineOf(file));
  }

  /** Where the first line that starts at or after `offset` does, or else the end of the file. */
  startFrom(offset: number): number {
    const { size, width } = this.file;
    if (offset === 0 || offset >= size) return offset;
    return this.endOfOne(Math.ceil(offset / width) * width - width);
  }

  /** The lines that start in a range, or else all, without their line ends, a block at a time. */
  *blocks(range: FileRange | undefined): Generator<string[], void> {
    const start = this.startFrom(range?.start ?? 0);
    for (const text of this.texts(start, range?.end ?? this.file.size)) {
      yield splitLines(text, this.newline);
    }
  }

  protected firstEnd(units: string): number {
    return units.indexOf(this.newline) + 1;
  }

  protected lastEnd(units: string): number {
    return units.lastIndexOf(this.newline) + 1;
  }

  protected unended(start: number): Error {
    return this.tooLong('line', start);
  }
}

function splitLines(text: string, newline: Newline): string[] {
  const lines: string[] = [];
  let piece = '';
  let pieceStart = 0;
  for (let start = 0; start < text.length;) {
    let end = text.indexOf(newline, start);
    const isCrLf = end > start && text.charCodeAt(end - 1) === CR;
    if (end < 0) end = text.length;
    if (end > pieceStart + piece.length) {
      piece = copyOf(text.slice(start, Math.max(end, start + PIECE)));
      pieceStart = start;
    }
    lines.push(piece.slice(start - pieceStart, (isCrLf ? end - 1 : end) - pieceStart));
    start = end + 1;
  }
  return lines;
}

/** CR in a file that has a lone one, and no LF but perhaps at its very end. Otherwise LF. */
function newlineOf(file: TextFile): Newline {
  if (!/\r(?!\n)/.test(file.units(0, BLOCK))) return '\n';
  const end = Math.min(file.size - file.width, MAX_RECORD);
  for (let start = 0; start < end; start += BLOCK) {
    if (file.units(start, Math.min(BLOCK, end - start)).includes('\n')) return '\n';
  }
  return '\r';
}
