import type { Block } from '../records/block.js';
import { NumberReader } from './number-reader.js';

const ZERO = 48;
/** Up to this many digits fit in 32 bits. */
const MAX_DIGITS = 9;

/** Most integers are a few digits and nothing else. Reading those is short enough for V8 to inline. */
export class IntegerReader extends NumberReader {
  private readonly maxDigits = this.numericMarkers.length === 0 ? MAX_DIGITS : 0;

  override read(block: Block, cell: number): number | null {
    const { bytes } = block;
    const start = block.start(cell);
    const end = block.end(cell);
    let value = 0;
    let at = start;
    for (; at < end && bytes[at] >= ZERO && bytes[at] <= ZERO + 9; at++) {
      value = (Math.imul(value, 10) + bytes[at] - ZERO) | 0;
    }
    const isPlain = at === end && end > start && end - start <= this.maxDigits;
    return isPlain ? value : super.read(block, cell);
  }
}
