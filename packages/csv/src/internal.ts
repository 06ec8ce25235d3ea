// For @foldwise/files alone. The installed package does not export this entry point.

// Text
export { decode, encodingAdvice, encodingOf, unitWidth } from './input/encodings.js';
export { BLOCK, MAX_RECORD, type Pull } from './input/input.js';
export { copyOf, countLineEnds } from './input/lines.js';
export { detectEncoding, SIGNATURE_LENGTH, whyNotText } from './input/signatures.js';

// Records
export { CsvQuotes } from './records/csv-quotes.js';
export { checkDelimiter, delimiterAsUnits, DELIMITERS } from './records/dialect.js';
export { type Dialect, dialectOf } from './records/dialect.js';

// Typed rows
export { checkSchema } from './check-schema.js';
export { csvError, type Origin } from './errors.js';
export { blocksFrom, readFile, type ReadOptions, reporterOf } from './reading.js';
export { resultFrom, blockIterable } from './reading.js';
export type { CheckedSchema } from './schema-types.js';
export { readRows } from './table/read-rows.js';
export { type Format, type Part, Table } from './table/table.js';
