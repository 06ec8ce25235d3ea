// The job: every thread imports this module.

import { counting, filtering, first, groupingToRows, mapping, summarizing, teeing } from 'foldwise';
import { type CsvRange, type CsvSchema, readCsv } from 'foldwise/files';
import { defineJob } from 'foldwise/parallel';
import { type Cell, type Layout, readUntypedRows, type Row } from './untyped-rows.js';

/** The names of the columns to summarise, and how to read them. */
export type Question = { readonly names: readonly string[] } & (
  { readonly schema: CsvSchema<Row> } | { readonly layout: Layout }
);

const column = teeing({
  numbers: summarizing((cell: Cell) => (typeof cell === 'number' ? cell : null)),
  texts: filtering(
    (cell: Cell) => typeof cell === 'string',
    teeing({ count: counting(), first: first() }),
  ),
});

export default defineJob({
  url: import.meta.url,
  read: (range: CsvRange, question: Question) =>
    'schema' in question
      ? readCsv(range, question.schema)
      : readUntypedRows(range, question.layout),
  collector: ({ names }: Question) =>
    groupingToRows(
      { group: (row: Row) => row.group?.trim().normalize() ?? '' },
      {
        rows: counting(),
        columns: teeing(names.map((_, i) => mapping((row: Row) => row[i], column))),
      },
    ),
});
