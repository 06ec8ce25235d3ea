import { collectDistributed, startWorker } from 'foldwise/bullmq';
import * as files from 'foldwise/files';
import { collectParallel, createPool, defineJob, readLines, splitFile } from 'foldwise/parallel';
import { type CsvRange, readCsvBlocks, splitCsv } from 'foldwise/parallel';
import { countingBy } from 'foldwise';

type Range = Awaited<ReturnType<typeof splitFile>>[number];

export const job = defineJob({
  url: 'job.js',
  read: (range: Range) => readLines(range),
  collector: () => countingBy((line: string) => line.length),
});

const cluster = { connection: { host: '127.0.0.1' }, queue: 'lines' };

export const pool = createPool({ threads: 2 });
export const ranges = splitFile('lines.txt');
export const csvRanges = splitCsv('sales.csv');
export const blocksOf = (range: CsvRange) => readCsvBlocks(range);
export const schema = files.csvSchema({ shop: 'text', amount: 'number?' });
export const typedRanges = files.splitCsv('sales.csv', schema);
export const rowsOf = (range: CsvRange) => files.readCsv(range, schema);
export const rows: Iterable<{ shop: string; amount: number | null }> = files.readCsv(
  'a.csv',
  schema,
);
export const events = files.readJsonLines('events.jsonl');
export const worker = startWorker({ ...cluster, jobs: { job } });

export const results: Promise<Map<number, number>>[] = [
  collectParallel(job, []),
  collectDistributed(job, [], { ...cluster, name: 'job', redisTimeout: 60_000 }),
];

// @ts-expect-error -- the types are real, and not `any`
export const wrong: Promise<string> = collectParallel(job, []);
