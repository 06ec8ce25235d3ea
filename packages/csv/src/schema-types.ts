/** What a cell of each type gives. */
export interface CellValues {
  text: string;
  number: number;
  integer: number;
  percent: number;
  boolean: boolean;
  /** As `YYYY-MM-DD`. */
  date: string;
  datetime: Date;
}

export type CellType = keyof CellValues;
export type DecimalMark = '.' | ',';
export type DateOrder = 'dmy' | 'mdy' | 'ymd';

type TypeName = CellType | `${CellType}?`;

/** A type, perhaps with the column's name in the file or its position from 1. */
export type Column =
  TypeName | { readonly type: TypeName; readonly header?: string | number | undefined };

export interface CsvOptions {
  /** One character. By default it is a comma, semicolon, tab or `|`, as the header shows. */
  readonly delimiter?: string | undefined;
  /** Any label that `TextDecoder` knows. The default is UTF-8. A byte-order mark overrides it. */
  readonly encoding?: string | undefined;
  /** The decimal mark, for a file whose cells do not show whether `1,200` is 1200 or 1.2. */
  readonly decimal?: DecimalMark | undefined;
  /** The order of day, month and year, for dates such as `04/03/2024` and `04/03/24`. */
  readonly dateOrder?: DateOrder | undefined;
  /** The IANA name of the zone of times that have no offset, such as `'Europe/Paris'`. */
  readonly timeZone?: string | undefined;
  /** More markers of a missing cell, such as `['-', '-999']`. They hold for every column. */
  readonly missing?: readonly string[] | undefined;
  /** `false` if the file has no header. Columns then come in order, or from their positions. */
  readonly header?: boolean | undefined;
  /** How many rows at the end are not data, blank ones aside. */
  readonly footerRows?: number | undefined;
  /** `false` if quotes are ordinary text. */
  readonly quote?: boolean | undefined;
  /** `'\\'` if a backslash escapes a quote inside quotes. */
  readonly escape?: '\\' | undefined;
}

/** A column of a checked schema. */
export interface DeclaredColumn {
  readonly name: string;
  readonly type: CellType;
  readonly isOptional: boolean;
  /** Its name in the file, or its position from 1. */
  readonly header: string | number;
}

/** A schema as the readers use it. */
export interface CheckedSchema {
  readonly columns: readonly DeclaredColumn[];
  readonly options: CsvOptions;
}
