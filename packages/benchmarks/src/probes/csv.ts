// Answers question 3 from a CSV file in one way, and prints a report.

import { type Way, WAYS } from '../csv/ways.js';
import { peakKilobytes } from '../peak-memory.js';
import { tableOf } from '../questions/answers.js';

export interface Report {
  readonly seconds: number;
  readonly megabytes: number;
  readonly table: [string, number[]][];
}

const [way, path] = process.argv.slice(2);
const { seconds, answer } = await WAYS[way as Way](path);
const megabytes = (peakKilobytes() * 1024) / 1e6;
console.log(
  JSON.stringify({ seconds, megabytes, table: [...tableOf(answer, 1)] } satisfies Report),
);
