// The job: every thread imports this module.

import { dsvFormat } from 'd3-dsv';
import {
  counting,
  filtering,
  first,
  flatMapping,
  groupingToRows,
  mapping,
  summarizing,
  teeing,
} from 'foldwise';
import { type CsvRange, defineJob, readCsvBlocks } from 'foldwise/parallel';

/** What to summarise. Columns are counted from 0. */
export interface Question {
  /** How many cells each row has. */
  readonly width: number;
  /** The column whose values are the groups. With none, all rows are one group. */
  readonly by: number | undefined;
  readonly of: readonly number[];
}

/** A number, a text, or nothing if it is blank. */
type Cell = number | string | undefined;

const column = teeing({
  numbers: summarizing((cell: Cell) => (typeof cell === 'number' ? cell : undefined)),
  texts: filtering(
    (cell: Cell) => typeof cell === 'string',
    teeing({ count: counting(), first: first() }),
  ),
});

export default defineJob({
  url: import.meta.url,
  *read(range: CsvRange, { width }: Question) {
    const { parseRows } = dsvFormat(range.delimiter);
    for (const block of readCsvBlocks(range)) {
      yield parseRows(block)
        .slice(range.headerRows)
        .filter((row) => isData(row, width));
    }
  },
  collector: ({ by, of }: Question) =>
    flatMapping(
      (rows: string[][]) => rows,
      groupingToRows(
        { group: (row) => (by === undefined ? '' : copyOf(row[by].trim().normalize())) },
        {
          rows: counting(),
          columns: teeing(of.map((i) => mapping((row: string[]) => parseCell(row[i]), column))),
        },
      ),
    ),
});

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
  if (text === '') return undefined;
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : text;
}

/** A long field is a slice of its block, and as a key would keep all of it in memory. */
function copyOf(field: string): string {
  return ` ${field}`.slice(1);
}
