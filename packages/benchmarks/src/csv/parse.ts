import { type CsvRange, readCsvBlocks } from 'foldwise/parallel';
import { inferSchema, initParser } from 'udsv';

/** The places of the columns that question 3 reads. */
export const [ID3, V1, V3] = [2, 6, 8];

/** The rows of each block of a range, as udsv parses them. */
export function* parseBlocks(range: CsvRange): Generator<string[][], void> {
  for (const block of readCsvBlocks(range)) {
    yield initParser(inferSchema(block, { col: range.delimiter })).stringArrs<string[]>(block);
  }
}
