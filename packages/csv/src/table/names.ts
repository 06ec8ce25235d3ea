import { SPACE } from '../input/lines.js';
import type { Block } from '../records/block.js';

const DELETE = 127;

/** The form in which names are compared: trimmed, in one case, with single spaces, and in NFC. */
export function foldName(name: string): string {
  // Going by way of upper case folds ß with ss, and σ with ς.
  return name.trim().replace(/\s+/g, ' ').toUpperCase().toLowerCase().normalize('NFC');
}

/** Whether a byte is an ASCII character other than a space or a control character. */
export function isVisible(byte: number): boolean {
  return byte > SPACE && byte < DELETE;
}

/** Whether a row has the folded `names`, and nothing else. */
export function repeatsHeader(block: Block, row: number, names: readonly string[]): boolean {
  const first = block.firstCell(row);
  const shared = Math.min(block.width(row), names.length);
  for (let index = 0; index < shared; index++) {
    if (plainlyDiffers(block, first + index, names[index])) return false;
  }
  // Where files were joined, a byte-order mark hides the opening quote of the first name.
  const texts = block.rowTexts(row);
  if (block.bytes[block.start(first)] === 0xef) texts[0] = texts[0].replace(/^"(.*)"$/, '$1');
  const longer = texts.length > names.length ? texts : names;
  return longer.every((_, index) => foldName(texts[index] ?? '') === (names[index] ?? ''));
}

/** Whether the first letters of a cell show, with no decoding, that it is not a folded name. */
function plainlyDiffers(block: Block, cell: number, name: string): boolean {
  const { bytes } = block;
  const start = block.start(cell);
  const length = block.end(cell) - start;
  for (let index = 0; index < length; index++) {
    const byte = bytes[start + index];
    // A quote or a backslash may be an escape.
    if (!isVisible(byte) || byte === 34 || byte === 92) return false;
    const lowerCase = byte >= 65 && byte <= 90 ? byte + 32 : byte;
    if (index < name.length && lowerCase === name.charCodeAt(index)) continue;
    // An accent may follow its letter.
    return bytes[start + index + 1] <= DELETE;
  }
  return length !== name.length;
}
