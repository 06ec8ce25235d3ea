import { csvSchema, parseCsv } from '@foldwise/csv';

export const rowsOf = (input, columns, options?) => [
  ...parseCsv(input, csvSchema(columns, options)),
];

/** The error that reading gives. */
export function errorOf(input, columns, options?) {
  let rows;
  try {
    rows = rowsOf(input, columns, options);
  } catch (error) {
    return error;
  }
  throw new Error(`Expected an error, but got ${JSON.stringify(rows)}`);
}

/** A file with semicolons, whose column `x` has these cells. */
export const column = (cells: string[]) => ['id;x', ...cells.map((cell) => `1;${cell}`)].join('\n');

export const valuesOf = (type, cells: string[], options?) =>
  rowsOf(column(cells), { x: type }, options).map(({ x }) => x);

export const refusalOf = (type, cells: string[], options?) =>
  errorOf(column(cells), { x: type }, options);

/** Enough of one cell to fill the rows that settle a file's facts, but for `spare`. */
export const sampleOf = (cell: string, spare = 0) => Array<string>(10_000 - spare).fill(cell);

export function chunksOf<T extends string | Uint8Array>(whole: T, size: number) {
  const starts = Array.from({ length: Math.ceil(whole.length / size) }, (_, i) => i * size);
  return starts.map((start) => whole.slice(start, start + size) as T);
}
