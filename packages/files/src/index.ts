export * from '@foldwise/csv';

export type { CsvRange, FileRange } from './range.js';
export { readCsv } from './read-csv.js';
export { readCsvBlocks } from './read-csv-blocks.js';
export { readJsonLines } from './read-json-lines.js';
export { readLines } from './read-lines.js';
export { splitCsv } from './split-csv.js';
export { splitFile } from './split-file.js';
