// The two ways to read a file: by a schema, or a cell at a time.

import { type CsvRange, type CsvSchema, csvSchema, splitCsv } from 'foldwise/files';
import type { Arguments } from './arguments.js';
import { columnNamed, readHeader } from './header.js';
import type { Question } from './job.js';
import type { Row } from './untyped-rows.js';

export interface Plan {
  readonly ranges: CsvRange[];
  readonly question: Question;
}

/** Reads the named columns as numbers. The reader finds the header and the decimal mark itself. */
export async function typedPlan(
  { path, by, delimiter, encoding }: Arguments,
  names: readonly string[],
): Promise<Plan> {
  const columns = {
    ...Object.fromEntries(names.map((header, i) => [i, { type: 'number?', header } as const])),
    ...(by !== undefined && { group: { type: 'text', header: by } as const }),
  };
  const schema: CsvSchema<Row> = csvSchema(columns, { delimiter, encoding });
  return { ranges: await splitCsv(path, schema), question: { names, schema } };
}

/** Reads columns that may hold anything: those named, or else all. */
export async function untypedPlan(args: Arguments): Promise<Plan> {
  const { path, headerRows, delimiter, encoding } = args;
  const ranges = await splitCsv(path, undefined, { headerRows, delimiter, encoding });
  const header = readHeader(ranges[0]);
  const by = args.by === undefined ? undefined : columnNamed(args.by, header);
  const of = args.of?.map((name) => columnNamed(name, header)) ?? [...header.keys()];
  const layout = { width: header.length, by, of };
  return { ranges, question: { names: of.map((i) => header[i]), layout } };
}
