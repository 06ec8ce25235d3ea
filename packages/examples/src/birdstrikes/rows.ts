import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { type Info, parse } from 'csv-parse';
import { collect, filtering, mode } from 'foldwise';

export interface Row {
  readonly cells: string[];
  /** The line on which the row ends, from 1. */
  readonly line: number;
}

/**
 * Streams the rows of a CSV file that are not blank. Cells are split at commas, semicolons or
 * tabs: whichever is commonest on the first line that holds `heading`.
 */
export async function* readRows(path: string, heading: string): AsyncGenerator<Row> {
  const file = createReadStream(path);
  await once(file, 'readable');
  const start = file.read() as Buffer | null;
  if (!start) return;
  file.unshift(start);

  const parser = parse({
    bom: true,
    delimiter: delimiterIn(start, heading),
    info: true,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    skip_records_with_empty_values: true,
    trim: true,
  });
  // Unlike `pipe`, this closes the file with the parser, and gives the parser the file's errors.
  const records: AsyncIterable<{ record: string[]; info: Info }> = pipeline(file, parser, () => {});
  for await (const { record, info } of records) {
    yield { cells: record.map((cell) => cell.trim()), line: info.lines };
  }
}

function delimiterIn(start: Buffer, heading: string): string {
  // Without its zero bytes, UTF-16 reads as ASCII too.
  const lines = start
    .toString('latin1')
    .replaceAll('\0', '')
    .toLowerCase()
    .split(/[\r\n]/);
  const header = lines.find((line) => line.includes(heading.toLowerCase())) ?? '';
  return (
    collect(
      header,
      filtering((character) => ',;\t'.includes(character), mode()),
    ) ?? ','
  );
}
