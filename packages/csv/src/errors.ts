import { show } from '@foldwise/checks';

/** A fault in the input. Its message gives the file, the line, the cause and the remedy. */
export interface CsvError extends Error {
  /** The line on which the row starts, counted from 1 at the top of the file. */
  readonly line: number;
  /** The declared name of the column, if the fault is in one. */
  readonly column: string | undefined;
  /** The text of the cell, if the fault is in one. */
  readonly cell: string | undefined;
}

/** The function that is reading, and the file if there is one. Messages start with them. */
export interface Origin {
  readonly reader: string;
  readonly path?: string | undefined;
  /** For a part of a file, how many lines come before it. Counting them is left until an error. */
  readonly linesBefore?: (() => number) | undefined;
}

export interface Place {
  readonly line: number;
  readonly column?: string | undefined;
  readonly cell?: string | undefined;
}

export function csvError(
  { reader, path, linesBefore }: Origin,
  { line: lineInPart, column, cell }: Place,
  problem: string,
  Type: new (message: string) => Error = SyntaxError,
): CsvError {
  const line = (linesBefore?.() ?? 0) + lineInPart;
  const inFile = path === undefined ? '' : ` of ${path}`;
  const inColumn = column === undefined ? '' : `, column ${show(column)}`;
  const error = new Type(`${reader}: line ${line}${inFile}${inColumn}: ${problem}`);
  return Object.assign(error, { line, column, cell });
}
