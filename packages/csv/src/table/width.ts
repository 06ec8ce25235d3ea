import type { Block } from '../records/block.js';
import type { Layout } from './header.js';

/** How many cells every row has, which the header and the first row settle. */
export interface Width {
  readonly cells: number;
  /** Whether the last is one more than the header has, and so must be empty. */
  readonly endsEmpty: boolean;
}

export function widthShownBy(block: Block, row: number, { names, positions }: Layout): Width {
  const cells = block.width(row);
  const needed = positions.reduce((most, position) => Math.max(most, position + 1), 0);
  if (names.length === 0) return { cells: Math.max(cells, needed), endsEmpty: false };
  if (cells === names.length + 1 && endsEmpty(block, row)) return { cells, endsEmpty: true };
  const lacksEmptyName = cells === names.length - 1 && names[cells] === '' && cells >= needed;
  return { cells: lacksEmptyName ? cells : names.length, endsEmpty: false };
}

export function hasWidth(block: Block, row: number, width: Width): boolean {
  return block.width(row) === width.cells && (!width.endsEmpty || endsEmpty(block, row));
}

/** What to say of a row that fails `hasWidth`. */
export function wrongWidth(cells: number, width: Width, { names, delimiter }: Layout): string {
  const model =
    width.cells === names.length
      ? `the header has ${width.cells}`
      : names.length === 0
        ? `every row must have ${width.cells}`
        : `the header has ${names.length} and the first row ${width.cells}`;
  const remedy =
    cells < width.cells
      ? 'Is a cell left out, or is the file cut off? If the row is a footer, state footerRows.'
      : width.cells === 1
        ? `Is the delimiter not ${JSON.stringify(delimiter)}? Then state the option delimiter.`
        : `A cell that holds ${JSON.stringify(delimiter)} must be in quotes.`;
  const last = cells === width.cells ? ', the last of them filled' : '';
  const ending = width.endsEmpty ? ', the last of them empty' : '';
  return `the row has ${cells} ${cells === 1 ? 'cell' : 'cells'}${last}, but ${model}${ending}. ${remedy}`;
}

function endsEmpty(block: Block, row: number): boolean {
  const last = block.firstCell(row) + block.width(row) - 1;
  return block.start(last) === block.end(last) || block.cellText(last) === '';
}
