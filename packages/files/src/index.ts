export type { FileRange } from './range.js';
export { splitFile } from './split-file.js';
export { readLines } from './read-lines.js';
export { type CsvRange, splitCsv } from './split-csv.js';
export { readCsvBlocks } from './read-csv-blocks.js';
