import { BLOCK, MAX_RECORD, type Newline, Records } from './records.js';
import type { TextFile } from './text-file.js';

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

/** CR in a file that has a lone one, and no LF but perhaps at its very end. Otherwise LF. */
function newlineOf(file: TextFile): Newline {
  if (!/\r(?!\n)/.test(file.units(0, BLOCK))) return '\n';
  const end = Math.min(file.size - file.width, MAX_RECORD);
  for (let start = 0; start < end; start += BLOCK) {
    if (file.units(start, Math.min(BLOCK, end - start)).includes('\n')) return '\n';
  }
  return '\r';
}
