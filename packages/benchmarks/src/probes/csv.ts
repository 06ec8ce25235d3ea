// Answers one question from a CSV file with foldwise, and prints a report.

import { createReadStream } from 'node:fs';
import { collect, collectAsync } from 'foldwise';
import { readCsv, splitCsv, streamCsv } from 'foldwise/files';
import { collectParallel } from 'foldwise/parallel';
import job, { type QuestionId, schemaOf } from '../csv/job.js';
import { reportOn } from '../csv/report.js';

export type Way = 'read' | 'stream' | 'threads';

const [way, path, id] = process.argv.slice(2) as [Way, string, QuestionId];
const schema = schemaOf(id);
const keyCount = id === 'Q2' ? 2 : 1;

const WAYS = {
  read: () => collect(readCsv(path, schema), job.collector(id)),
  stream: () => collectAsync(streamCsv(createReadStream(path), schema), job.collector(id)),
  threads: async () =>
    collectParallel(job, await splitCsv(path, schema), { threads: 2, params: id }),
};

console.log(JSON.stringify(await reportOn(keyCount, WAYS[way])));
