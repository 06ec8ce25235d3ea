// A job that reads a CSV file by the schema in its params.

import { groupingToRows, summing, toArray } from '@foldwise/collectors';
import { type CsvRange, type CsvSchema, readCsv } from '@foldwise/files';
import { defineJob } from '@foldwise/parallel';

type Sale = { shop: string; day: string; amount: number | null };

export default defineJob({
  url: __filename,
  read: (range: CsvRange, schema: CsvSchema<Sale>) => readCsv(range, schema),
  collector: () =>
    groupingToRows(
      { shop: (sale: Sale) => sale.shop },
      { total: summing((sale) => sale.amount), sales: toArray() },
    ),
});
