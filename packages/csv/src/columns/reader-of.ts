import type { CellType } from '../schema-types.js';
import { BooleanReader } from './boolean-reader.js';
import type { ColumnContext, ColumnReader } from './column-reader.js';
import { DateReader } from './date-reader.js';
import { DateTimeReader } from './date-time-reader.js';
import { IntegerReader } from './integer-reader.js';
import { NumberReader } from './number-reader.js';
import { TextReader } from './text-reader.js';

const READERS: Record<CellType, new (context: ColumnContext) => ColumnReader> = {
  text: TextReader,
  number: NumberReader,
  integer: IntegerReader,
  percent: NumberReader,
  boolean: BooleanReader,
  date: DateReader,
  datetime: DateTimeReader,
};

export function readerOf(context: ColumnContext): ColumnReader {
  return new READERS[context.column.type](context);
}
