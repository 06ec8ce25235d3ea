import { printable } from './printable.js';

type Cell = string | number;

/** Rows as aligned text under a title. Columns of numbers align to the right. */
export function table(title: string, header: string[], rows: Cell[][]): string {
  const lines = [header, ...rows].map((row) => row.map(formatCell));
  const columns = header.map((_, i) => ({
    width: lines.reduce((width, line) => Math.max(width, line[i].length), 0),
    isNumeric: rows.some((row) => typeof row[i] === 'number'),
  }));
  const align = (line: string[]): string =>
    columns
      .map(({ width, isNumeric }, i) =>
        isNumeric ? line[i].padStart(width) : line[i].padEnd(width),
      )
      .join('  ')
      .trimEnd();
  const rule = columns.map(({ width }) => '-'.repeat(width));
  return [printable(title), '', ...[lines[0], rule, ...lines.slice(1)].map(align)].join('\n');
}

export function formatCell(cell: Cell): string {
  return printable(cell.toLocaleString('en-US'));
}
