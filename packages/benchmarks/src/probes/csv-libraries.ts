// Answers questions from a CSV file with another library, and prints a report on each.

import { loadCSV } from 'arquero';
import { type Report, reportOn } from '../csv/report.js';
import { loopOverUdsv } from '../csv/udsv-loop.js';
import { withDuckDb } from '../duckdb.js';
import { QUESTIONS } from '../questions/index.js';
import type { Question } from '../questions/question.js';

const [library, path, ...ids] = process.argv.slice(2);
const questions = QUESTIONS.filter(({ name }) => ids.includes(name.split(':')[0]));

const LIBRARIES = {
  duckdb1: () => inDuckDb(1),
  duckdb2: () => inDuckDb(2),
  udsv: () => reportOnEach((question) => loopOverUdsv(path, question)),
  // It loads every column whatever the question, so one load is timed, and counted for each.
  async arquero() {
    const start = performance.now();
    const table = await loadCSV(path);
    const loading = (performance.now() - start) / 1000;
    const reports = await reportOnEach(({ by, arquero }) =>
      arquero(table.groupby(...by)).objects(),
    );
    return reports.map((report) => ({ ...report, seconds: loading + report.seconds }));
  },
};

export type Library = keyof typeof LIBRARIES;

function inDuckDb(threads: number): Promise<Report[]> {
  return withDuckDb(threads, (query) =>
    reportOnEach(({ by, sql }) =>
      query(`SELECT ${by}, ${sql} FROM read_csv(?) GROUP BY ${by}`, path),
    ),
  );
}

async function reportOnEach(answer: (question: Question) => unknown): Promise<Report[]> {
  const reports: Report[] = [];
  for (const question of questions) {
    reports.push(await reportOn(question.by.length, () => answer(question)));
  }
  return reports;
}

console.log(JSON.stringify(await LIBRARIES[library as Library]()));
