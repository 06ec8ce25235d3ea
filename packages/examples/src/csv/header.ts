import { dsvFormat } from 'd3-dsv';
import { type CsvRange, readCsvBlocks } from 'foldwise/files';

const TITLE_ADVICE =
  'If there are lines above the names of the columns, give their number plus one as --header-rows.';

/** The names of the columns: the last row of the header, which starts every block. */
export function readHeader(range: CsvRange): string[] {
  const { delimiter, headerRows = 1 } = range;
  const [block] = readCsvBlocks(range);
  if (block === undefined) throw new Error('It has no rows below its header.');
  const [header, ...rows] = dsvFormat(delimiter)
    .parseRows(block)
    .slice(headerRows - 1);
  const names = header.map((name) => name.trim());
  // A spreadsheet pads a title with empty cells, and other programs leave it short.
  if (!hasSecondCell(names) && rows.some(hasSecondCell)) {
    throw new Error(`${JSON.stringify(names[0])} looks like a title. ${TITLE_ADVICE}`);
  }
  return names;
}

export function columnNamed(name: string, names: string[]): number {
  const columns = [...names.keys()].filter((i) => names[i].toLowerCase() === name.toLowerCase());
  if (columns.length === 1) return columns[0];
  if (columns.length > 1) throw new Error(`Several columns are named "${name}".`);
  throw new Error(`No column is named "${name}". There are: ${names.join(', ')}. ${TITLE_ADVICE}`);
}

function hasSecondCell(row: string[]): boolean {
  return row.slice(1).some((cell) => cell.trim() !== '');
}
