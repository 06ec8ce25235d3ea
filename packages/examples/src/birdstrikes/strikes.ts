import { readRows, type Row } from './rows.js';

/** One report of a bird strike. An empty or blank cell is `undefined`. */
export interface Strike {
  readonly state: string | undefined;
  readonly knots: number | undefined;
}

const STATE = 'Origin State';
const SPEED = 'Speed IAS in knots';

/**
 * Streams the reports in a CSV file, less any title above the header and any row of totals.
 * Throws at a missing column, or at a row that it cannot read.
 */
export async function* readStrikes(path: string): AsyncGenerator<Strike> {
  let parseRow: ((row: Row) => Strike) | undefined;
  let isEmpty = true;
  for await (const row of readRows(path, STATE)) {
    isEmpty = false;
    if (!parseRow) {
      if (columnsNamed(STATE, row).length > 0) parseRow = parserFor(row);
    } else if (!/^(grand )?totals?:?$/i.test(row.cells[0])) {
      yield parseRow(row);
    }
  }
  if (!parseRow) throw isEmpty ? new Error('the file is empty') : missingColumn(STATE);
}

function parserFor(header: Row): (row: Row) => Strike {
  const [state, speed] = [columnOf(STATE, header), columnOf(SPEED, header)];
  const width = header.cells.length;
  return ({ cells, line }) => {
    if (cells.length !== width) {
      throw new Error(`line ${line}: the header has ${width} cells, but this row ${cells.length}`);
    }
    return { state: parseState(cells[state], line), knots: parseSpeed(cells[speed], line) };
  };
}

function columnsNamed(name: string, { cells }: Row): number[] {
  return [...cells.keys()].filter((i) => cells[i].toLowerCase() === name.toLowerCase());
}

function columnOf(name: string, header: Row): number {
  const columns = columnsNamed(name, header);
  if (columns.length === 0) throw missingColumn(name);
  if (columns.length > 1) throw new Error(`several columns are named "${name}"`);
  return columns[0];
}

function missingColumn(name: string): Error {
  return new Error(`no column is named "${name}"`);
}

function parseState(cell: string, line: number): string | undefined {
  if (cell.includes('\uFFFD')) {
    throw new Error(`line ${line}: "${STATE}" is not valid UTF-8. Save the file as UTF-8`);
  }
  return cell.normalize() || undefined;
}

/** `Number` alone would read an empty cell as 0, and take "0x10" and "Infinity". */
function parseSpeed(cell: string, line: number): number | undefined {
  if (cell === '') return undefined;
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(cell)) return Number(cell);
  throw new Error(
    `line ${line}: "${SPEED}" must be a number such as 120 or 97.5, or empty, ` +
      `but is ${JSON.stringify(cell)}`,
  );
}
