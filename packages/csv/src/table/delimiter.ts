import { show } from '@foldwise/checks';
import { csvError, type Origin } from '../errors.js';
import type { Pull } from '../input/input.js';
import { DELIMITERS, dialectOf } from '../records/dialect.js';
import type { CheckedSchema } from '../schema-types.js';
import type { Head, HeadRecord } from './head.js';

/** How many records are compared, where the first leaves a doubt. */
const COMPARED_RECORDS = 10;

interface Candidate {
  readonly delimiter: string;
  readonly record: HeadRecord;
}

/**
 * The delimiter of a file whose columns are declared by position, so that no name shows it. The
 * candidates are those that split the line at `index`. Each test narrows them, unless none passes.
 */
export function* delimiterByShape(
  origin: Origin,
  head: Head,
  index: number,
  { columns, options }: CheckedSchema,
): Pull<string> {
  let candidates: Candidate[] = [];
  const narrow = (test: (candidate: Candidate) => boolean): void => {
    if (candidates.some(test)) candidates = candidates.filter(test);
  };
  for (const delimiter of DELIMITERS) {
    const record = yield* head.record(index, dialectOf(delimiter, options));
    if (record && record.cells.length > 1) candidates.push({ delimiter, record });
  }

  const needed = columns.reduce((most, { header }) => Math.max(most, header as number), 0);
  narrow(({ record }) => record.cells.length >= needed);
  narrow(({ record }) => record.cells.every((cell) => !cell.includes('"')));
  if (candidates.length > 1) {
    const even = new Set<Candidate>();
    for (const each of candidates) if (yield* hasEvenRows(head, each, options)) even.add(each);
    narrow((candidate) => even.has(candidate));
  }
  narrow((candidate) => !splitsOnlyNumbers(candidate));
  narrow(({ record }) => record.cells.length === needed);

  if (candidates.length <= 1) return candidates[0]?.delimiter ?? DELIMITERS[0];
  const choices = candidates.map(({ delimiter }) => show(delimiter)).join(' or ');
  const problem = `the delimiter could be ${choices}. State the option delimiter.`;
  throw csvError(origin, { line: index + 1 }, problem);
}

function* hasEvenRows(
  head: Head,
  { delimiter, record: first }: Candidate,
  options: CheckedSchema['options'],
): Pull<boolean> {
  for (let count = 1, { next } = first; count < COMPARED_RECORDS; count++) {
    const line = yield* head.line(next);
    if (line === undefined) break;
    const record = yield* head.record(next, dialectOf(delimiter, options));
    if (!record || (record.cells.length !== first.cells.length && line.trim() !== '')) return false;
    next = record.next;
  }
  return true;
}

/** Whether every comma stands between digits, as a decimal comma does. */
function splitsOnlyNumbers({ delimiter, record: { cells } }: Candidate): boolean {
  const followsDigit = (cell: string, index: number): boolean =>
    index === 0 || (/\d$/.test(cells[index - 1]) && /^\d/.test(cell));
  return delimiter === ',' && cells.every(followsDigit);
}
