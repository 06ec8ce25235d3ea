// For columns whose type is not known, each cell is taken for a number or a text by itself.

import { dsvFormat } from 'd3-dsv';
import { type CsvRange, readCsvBlocks } from 'foldwise/files';

/** A number, a text, or `null` if it is blank. */
export type Cell = number | string | null;

/** The row's group, and a cell for each column to summarise, from 0. */
export interface Row {
  readonly group?: string;
  readonly [column: number]: Cell;
}

/** Where the columns are, counted from 0. */
export interface Layout {
  /** How many cells each row has. */
  readonly width: number;
  readonly by: number | undefined;
  readonly of: readonly number[];
}

export function* readUntypedRows(range: CsvRange, { width, by, of }: Layout): Generator<Row> {
  const { parseRows } = dsvFormat(range.delimiter);
  for (const block of readCsvBlocks(range)) {
    for (const cells of parseRows(block).slice(range.headerRows)) {
      if (!isData(cells, width)) continue;
      const group = by === undefined ? '' : copyOf(cells[by]);
      yield Object.assign(
        of.map((i) => parseCell(cells[i])),
        { group },
      );
    }
  }
}

/** Leaves out a blank row, and refuses one whose cells would land in the wrong columns. */
function isData(row: string[], width: number): boolean {
  if (row.every((cell) => cell.trim() === '')) return false;
  if (row.length === width) return true;
  throw new Error(
    `The header has ${width} cells, but this row ${row.length}: ${JSON.stringify(row)}`,
  );
}

/** `Number` alone would read a blank as 0, and take "0x10" and "Infinity". */
function parseCell(cell: string): Cell {
  const text = cell.trim();
  if (text === '') return null;
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : text;
}

/** A long field is a slice of its block, and as a key would keep all of it in memory. */
function copyOf(field: string): string {
  return ` ${field}`.slice(1);
}
