import { show } from '@foldwise/checks';
import { csvError, type Origin } from '../errors.js';
import type { Pull } from '../input/input.js';
import { DELIMITERS, dialectOf } from '../records/dialect.js';
import type { CheckedSchema, DeclaredColumn } from '../schema-types.js';
import { delimiterByShape } from './delimiter.js';
import type { Head } from './head.js';
import { foldName } from './names.js';

/** The header is on one of this many lines. */
const SEARCHED_LINES = 100;
const SEPARATOR_LINE = /^"?sep=([^"\r\n])"?[\r\n]+$/i;
/** A message lists no more names. */
const LISTED_NAMES = 50;

/** Where a schema's columns are in a file. It is plain data. */
export interface Layout {
  readonly delimiter: string;
  /** All the names in the header, folded. There are none if there is no header. */
  readonly names: readonly string[];
  /** The index of each declared column in a row. */
  readonly positions: readonly number[];
  /** The line on which the rows start. */
  readonly bodyLine: number;
}

/** A line that might be the header, and the declared columns that it lacks. */
interface Candidate {
  readonly line: number;
  readonly cells: readonly string[];
  readonly absent: readonly DeclaredColumn[];
}

/** Finds the first line that holds every declared column under some delimiter. */
export function* findLayout(origin: Origin, head: Head, schema: CheckedSchema): Pull<Layout> {
  const { columns, options } = schema;
  const hasNames = columns.some(({ header }) => typeof header === 'string');
  // Excel's way to state the delimiter is a first line such as `sep=;`.
  const separator = SEPARATOR_LINE.exec((yield* head.line(0)) ?? '')?.[1];
  let closest: Candidate | undefined;
  let badlyQuoted: number | undefined;
  const notFound = (): Error => noHeader(origin, closest, columns.length, badlyQuoted);

  for (let index = separator ? 1 : 0; index < SEARCHED_LINES || options.header === false; index++) {
    const line = yield* head.line(index);
    if (line === undefined) throw head.failure() ?? notFound();
    if (line.trim() === '') continue;

    let only = options.delimiter;
    if (!hasNames) only ??= separator ?? (yield* delimiterByShape(origin, head, index, schema));
    const delimiters = only ? [only] : separator ? [separator, ...DELIMITERS] : DELIMITERS;
    if (options.header === false) {
      const positions = columns.map(({ header }) => (header as number) - 1);
      return { delimiter: delimiters[0], names: [], positions, bodyLine: index + 1 };
    }

    for (const delimiter of delimiters) {
      const record = yield* head.record(index, dialectOf(delimiter, options));
      if (!record) badlyQuoted ??= index + 1;
      if (!record || record.cells.every((cell) => cell === '')) continue;
      const names = record.cells.map(foldName);
      const positions = positionsIn(names, columns);
      const absent = columns.filter((_, column) => positions[column] < 0);
      if (absent.length === 0) {
        checkUnique(origin, index + 1, names, columns);
        return { delimiter, names, positions, bodyLine: record.next + 1 };
      }
      const candidate = { line: index + 1, cells: record.cells, absent };
      if (!closest || isCloser(candidate, closest)) closest = candidate;
    }
  }
  throw notFound();
}

/** The index of each column, or -1. */
function positionsIn(names: readonly string[], columns: readonly DeclaredColumn[]): number[] {
  const indexes = new Map(names.map((name, index) => [name, index]));
  return columns.map(({ header }) => {
    if (typeof header === 'string') return indexes.get(foldName(header)) ?? -1;
    return header <= names.length ? header - 1 : -1;
  });
}

function checkUnique(
  origin: Origin,
  line: number,
  names: readonly string[],
  columns: readonly DeclaredColumn[],
): void {
  const seen = new Set<string>();
  const repeated = new Set(names.filter((name) => seen.has(name) || !seen.add(name)));
  for (const { name, type, isOptional, header } of columns) {
    if (typeof header !== 'string' || !repeated.has(foldName(header))) continue;
    const [first, last] = [names.indexOf(foldName(header)), names.lastIndexOf(foldName(header))];
    const problem =
      `the header has ${show(header)} twice, at positions ${first + 1} and ${last + 1}. ` +
      `Choose one, as in { type: '${type}${isOptional ? '?' : ''}', header: ${first + 1} }.`;
    throw csvError(origin, { line, column: name, cell: header }, problem);
  }
}

/** The closer line lacks fewer columns, or else has more cells that start as a name does. */
function isCloser(left: Candidate, right: Candidate): boolean {
  const words = ({ cells }: Candidate): number =>
    cells.filter((cell) => /^\p{L}/u.test(cell)).length;
  return (right.absent.length - left.absent.length || words(left) - words(right)) > 0;
}

function noHeader(
  origin: Origin,
  closest: Candidate | undefined,
  columnCount: number,
  badlyQuoted = 0,
): Error {
  const quoting = `a quote that is never closed, or text after one. State escape or quote: false.`;
  if (!closest) {
    const blank = `the input is empty, or its first ${SEARCHED_LINES} lines are blank.`;
    return csvError(origin, { line: badlyQuoted || 1 }, badlyQuoted ? `it has ${quoting}` : blank);
  }
  const { line, cells, absent } = closest;
  const lacks = absent.map(({ header }) => header);
  // Under a wrong delimiter even a good line may seem badly quoted, so a near miss goes without.
  const mayHideHeader = badlyQuoted > 0 && absent.length === columnCount;
  const problem =
    `none of the first ${SEARCHED_LINES} lines is a header with every declared column. This one ` +
    `is the closest. It lacks ${list(lacks)}, and has ${list(cells)}. Give a column its name in ` +
    'the file with { type, header }, or state the option delimiter, or header: false.' +
    (mayHideHeader ? ` If line ${badlyQuoted} is the header, it has ${quoting}` : '');
  return csvError(origin, { line, column: absent[0].name }, problem);
}

function list(names: readonly (string | number)[]): string {
  const shown = names
    .slice(0, LISTED_NAMES)
    .map((name) => (typeof name === 'number' ? `position ${name}` : show(name)));
  const others = names.length - shown.length;
  return shown.join(', ') + (others > 0 ? ` and ${others} more` : '');
}
