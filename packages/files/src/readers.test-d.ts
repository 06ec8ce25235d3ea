import type { IncomingMessage } from 'node:http';
import { expectTypeOf } from 'expect-type';
import { collect, collectAsync, summing, toArray } from 'foldwise';
import { csvSchema, parseCsv, readCsv, readJsonLines, splitCsv, streamCsv } from 'foldwise/files';
import type { CsvError, CsvRange, CsvRow, CsvSchema } from 'foldwise/files';
import { collectParallel, defineJob } from 'foldwise/parallel';

declare const upload: IncomingMessage;
declare const web: ReadableStream<Uint8Array>;
declare const names: string[];

const sales = csvSchema({
  shop: 'text',
  amount: 'number?',
  units: { type: 'integer', header: 3 },
  share: 'percent',
  paid: { type: 'boolean?', header: 'Paid?' },
  day: 'date',
  at: 'datetime?',
});

type Sale = {
  shop: string;
  amount: number | null;
  units: number;
  share: number;
  paid: boolean | null;
  day: string;
  at: Date | null;
};

// The row's type flows from the schema through every reader.
expectTypeOf<CsvRow<typeof sales>>().toEqualTypeOf<Sale>();
expectTypeOf(collect(parseCsv('', sales), toArray())).toEqualTypeOf<Sale[]>();
expectTypeOf(collectAsync(streamCsv(upload, sales), toArray())).toEqualTypeOf<Promise<Sale[]>>();
expectTypeOf(streamCsv(web, sales)).toEqualTypeOf<AsyncIterable<Sale>>();
expectTypeOf(
  collect(
    readCsv('sales.csv', sales),
    summing((sale) => sale.amount),
  ),
).toEqualTypeOf<number>();
readCsv('sales.csv', sales, { onBadRow: (error) => expectTypeOf(error).toEqualTypeOf<CsvError>() });
expectTypeOf(readJsonLines<{ ms: number }>('a')).toEqualTypeOf<Iterable<{ ms: number }>>();

// Columns that are chosen at run time give a record.
export const chosen = csvSchema(
  Object.fromEntries(names.map((name) => [name, 'number?' as const])),
);
expectTypeOf<CsvRow<typeof chosen>[string]>().toEqualTypeOf<number | null>();

// A schema can be a run's params, and both signatures of splitCsv give ranges.
const job = defineJob({
  url: '',
  read: (range: CsvRange, schema: typeof sales) => readCsv(range, schema),
  collector: () => summing((sale: Sale) => sale.units),
});
splitCsv('sales.csv', sales, 2).then((ranges) => collectParallel(job, ranges, { params: sales }));
expectTypeOf(splitCsv('sales.csv', 2, { headerRows: 2 })).toEqualTypeOf<Promise<CsvRange[]>>();

// @ts-expect-error -- there is no such type
csvSchema({ shop: 'string' });
// @ts-expect-error -- there is no such mark
csvSchema({ shop: 'text' }, { decimal: ';' });
// @ts-expect-error -- the columns alone are no schema
parseCsv('', { shop: 'text' });
// @ts-expect-error -- an amount may be null
export const required: CsvSchema<{ amount: number }> = sales;
