// From a CSV file to the answers to the db-benchmark's first five questions, in new processes.

import { appendFileSync, statSync } from 'node:fs';
import { readCsvBlocks } from 'foldwise/files';
import { inNewProcess } from '../new-process.js';
import type { Library } from '../probes/csv-libraries.js';
import type { Way } from '../probes/csv.js';
import { type Table, tablesAgree } from '../questions/answers.js';
import { generateFacts, writeCsv } from '../questions/facts.js';
import { withTemporaryFile } from '../temporary-file.js';
import { median } from '../timing.js';
import type { QuestionId } from './job.js';
import type { Report } from './report.js';

export const IDS: readonly QuestionId[] = ['Q1', 'Q2', 'Q3', 'Q4', 'Q5'];
/** It reads four numbers and has few groups, so reading takes nearly all of its time. */
export const READER_QUESTION = 'Q4';
/** It has 100 groups, however many rows there are. */
export const MEMORY_QUESTION = 'Q1';

/** How a block of the plain file is written in each other dialect. */
const DIALECTS = {
  quoted: (text: string) => text.replaceAll(',', '","').replace(/.+/g, '"$&"'),
  semicolons: (text: string) => text.replaceAll(',', ';').replaceAll('.', ','),
};

/** A way or another library on the plain file, `readCsv` on a dialect, or a way on a tenth of the rows. */
export type Contender = Way | Library | keyof typeof DIALECTS | `${Way}, a tenth`;

/** The runs of each contender on each question. */
export class Results {
  private readonly runs = new Map<string, Omit<Report, 'table'>[]>();
  private readonly answers = new Map<string, Table>();

  /** Every run must give the answer that the first run with as many rows gave. */
  add(contender: Contender, id: QuestionId, { table, ...figures }: Report): void {
    const [answer, problem] = [new Map(table), `${id} ${contender.endsWith('a tenth')}`];
    if (!tablesAgree(this.answers.get(problem) ?? answer, answer)) {
      throw new Error(`${contender} gave another answer to ${id}`);
    }
    this.answers.set(problem, answer);
    this.runs.set(`${contender} ${id}`, [...this.runsOf(contender, id), figures]);
  }

  /** The median time. */
  seconds(contender: Contender, id: QuestionId): number {
    return median(this.runsOf(contender, id).map(({ seconds }) => seconds));
  }

  /** The greatest peak. */
  megabytes(contender: Contender, id: QuestionId): number {
    return Math.max(...this.runsOf(contender, id).map(({ megabytes }) => megabytes));
  }

  private runsOf(contender: Contender, id: QuestionId): Omit<Report, 'table'>[] {
    return this.runs.get(`${contender} ${id}`) ?? [];
  }
}

/** foldwise and DuckDB take turns, so that a machine that changes speed slows them alike. */
export function raceFromCsv(rows: number, rounds: number): Promise<Results> {
  return withTemporaryFile('facts', (plain) => {
    const results = new Results();
    const tenth = `${plain}-tenth`;
    writeCsv(plain, generateFacts(rows));
    writeCsv(tenth, generateFacts(rows / 10));
    for (const [name, rewrite] of Object.entries(DIALECTS))
      copy(plain, `${plain}-${name}`, rewrite);

    function runFoldwise(contender: Contender, way: Way, id: QuestionId, path = plain): void {
      results.add(contender, id, inNewProcess<Report>('csv', [way, path, id]));
    }
    function runLibrary(library: Library, ids: readonly QuestionId[]): void {
      const reports = inNewProcess<Report[]>('csv-libraries', [library, plain, ...ids]);
      ids.forEach((id, i) => results.add(library, id, reports[i]));
    }

    for (let round = 0; round < rounds; round++) {
      for (const id of IDS) {
        runLibrary('duckdb1', [id]);
        runFoldwise('read', 'read', id);
        if (id === READER_QUESTION) {
          runFoldwise('stream', 'stream', id);
          runFoldwise('quoted', 'read', id, `${plain}-quoted`);
          runFoldwise('semicolons', 'read', id, `${plain}-semicolons`);
        }
        runLibrary('duckdb2', [id]);
        runFoldwise('threads', 'threads', id);
      }
      runFoldwise('read, a tenth', 'read', MEMORY_QUESTION, tenth);
      runFoldwise('threads, a tenth', 'threads', MEMORY_QUESTION, tenth);
    }
    for (const id of IDS) runLibrary('udsv', [id]);
    runLibrary('arquero', IDS);
    return results;
  });
}

function copy(from: string, to: string, rewrite: (text: string) => string): void {
  const whole = { path: from, start: 0, end: statSync(from).size, delimiter: ',' };
  let isFirst = true;
  for (const block of readCsvBlocks(whole)) {
    // Every block starts with the header.
    appendFileSync(to, rewrite(isFirst ? block : block.slice(block.indexOf('\n') + 1)));
    isFirst = false;
  }
}
