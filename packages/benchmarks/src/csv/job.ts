// The db-benchmark's first five questions, as foldwise asks them of a CSV file. Every thread loads
// this module, so it imports no other library.

import {
  type AnyCollector,
  averaging,
  groupingBy,
  groupingToRows,
  summing,
  teeing,
} from 'foldwise';
import { type CsvRange, type CsvSchema, csvSchema, readCsv } from 'foldwise/files';
import { defineJob } from 'foldwise/parallel';
import type { Fact } from '../questions/facts.js';

const SCHEMAS = {
  Q1: csvSchema({ id1: 'text', v1: 'integer' }),
  Q2: csvSchema({ id1: 'text', id2: 'text', v1: 'integer' }),
  Q3: csvSchema({ id3: 'text', v1: 'integer', v3: 'number' }),
  Q4: csvSchema({ id4: 'integer', v1: 'integer', v2: 'integer', v3: 'number' }),
  Q5: csvSchema({ id6: 'integer', v1: 'integer', v2: 'integer', v3: 'number' }),
};

export type QuestionId = keyof typeof SCHEMAS;

const COLLECTORS = {
  Q1: groupingBy(
    (row: Fact) => row.id1,
    summing((row) => row.v1),
  ),
  Q2: groupingToRows(
    { id1: (row: Fact) => row.id1, id2: (row: Fact) => row.id2 },
    { v1: summing((row) => row.v1) },
  ),
  Q3: groupingBy(
    (row: Fact) => row.id3,
    teeing({ v1: summing((row) => row.v1), v3: averaging((row) => row.v3) }),
  ),
  Q4: groupingBy(
    (row: Fact) => row.id4,
    teeing({
      v1: averaging((row) => row.v1),
      v2: averaging((row) => row.v2),
      v3: averaging((row) => row.v3),
    }),
  ),
  Q5: groupingBy(
    (row: Fact) => row.id6,
    teeing({
      v1: summing((row) => row.v1),
      v2: summing((row) => row.v2),
      v3: summing((row) => row.v3),
    }),
  ),
};

/** A row has those columns of a fact that its question reads. */
export function schemaOf(id: QuestionId): CsvSchema<Fact> {
  return SCHEMAS[id] as CsvSchema<Fact>;
}

export default defineJob({
  url: import.meta.url,
  read: (range: CsvRange, id: QuestionId) => readCsv(range, schemaOf(id)),
  collector: (id: QuestionId): AnyCollector<Fact, unknown> => COLLECTORS[id],
});
