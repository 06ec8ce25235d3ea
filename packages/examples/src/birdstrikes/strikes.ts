import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { type Info, parse } from 'csv-parse';

/** One report of a bird strike. An empty or blank cell is `undefined`. */
export interface Strike {
  readonly state: string | undefined;
  readonly knots: number | undefined;
}

const STATE = 'Origin State';
const SPEED = 'Speed IAS in knots';

/** Streams the reports in a CSV file. Throws at a missing column or a cell that it cannot read. */
export async function* readStrikes(path: string): AsyncGenerator<Strike> {
  let columns: { state: number; speed: number } | undefined;
  for await (const { record, info } of readRows(path)) {
    if (!columns) {
      columns = { state: columnOf(STATE, record), speed: columnOf(SPEED, record) };
      continue;
    }
    yield {
      state: parseState(record[columns.state], info.lines),
      knots: parseSpeed(record[columns.speed], info.lines),
    };
  }
  if (!columns) throw new Error('the file is empty');
}

function readRows(path: string): AsyncIterable<{ record: string[]; info: Info }> {
  const parser = parse({
    bom: true,
    info: true,
    record_delimiter: ['\r\n', '\n', '\r'],
    skip_empty_lines: true,
    skip_records_with_empty_values: true,
    trim: true,
  });
  // Unlike `pipe`, this closes the file with the parser, and gives the parser the file's errors.
  return pipeline(createReadStream(path), parser, () => {});
}

function columnOf(name: string, header: string[]): number {
  const names = header.map((cell) => cell.trim().toLowerCase());
  const index = names.indexOf(name.toLowerCase());
  if (index < 0) {
    const found = JSON.stringify(header.join(',').slice(0, 80));
    throw new Error(
      `no column is named "${name}". The first line must name the columns, ` +
        `with commas between them, but it starts ${found}`,
    );
  }
  if (names.includes(names[index], index + 1)) throw new Error(`two columns are named "${name}"`);
  return index;
}

function parseState(cell: string, line: number): string | undefined {
  if (cell.includes('\uFFFD')) {
    throw new Error(`line ${line}: "${STATE}" is not valid UTF-8. Save the file as UTF-8`);
  }
  return cell.trim().normalize() || undefined;
}

/** `Number` alone would read a blank cell as 0, and take "0x10" and "Infinity". */
function parseSpeed(cell: string, line: number): number | undefined {
  const text = cell.trim();
  if (text === '') return undefined;
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text)) return Number(text);
  throw new Error(
    `line ${line}: "${SPEED}" must be a number such as 120 or 97.5, or empty, ` +
      `but is ${JSON.stringify(cell)}`,
  );
}
