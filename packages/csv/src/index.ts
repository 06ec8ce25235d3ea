export { type CsvRow, type CsvSchema, csvSchema } from './csv-schema.js';
export type { CsvError } from './errors.js';
export { parseCsv } from './parse-csv.js';
export { streamCsv } from './stream-csv.js';
