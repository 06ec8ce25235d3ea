import { badArgument, badNumber, checkOptions, isRecord, show } from '@foldwise/checks';
import { timeZoneNamed } from '@foldwise/time';
import { encodingOf } from './input/encodings.js';
import { checkDelimiter, delimiterAsUnits } from './records/dialect.js';
import type { CellType, CheckedSchema, CsvOptions, DeclaredColumn } from './schema-types.js';

const TYPES = ['text', 'number', 'integer', 'percent', 'boolean', 'date', 'datetime'];

/** The options that have a few values to choose from. */
const CHOICES: Record<string, readonly unknown[]> = {
  decimal: ['.', ','],
  dateOrder: ['dmy', 'mdy', 'ymd'],
  header: [true, false],
  quote: [true, false],
  escape: ['\\'],
};
const OTHER_OPTIONS = ['delimiter', 'encoding', 'timeZone', 'missing', 'footerRows'];

/** A schema is plain data that may have come from anywhere, so every reader checks it again. */
export function checkSchema(caller: string, schema: unknown): CheckedSchema {
  if (!isRecord(schema) || !('columns' in schema && 'options' in schema)) {
    throw badArgument(caller, 'the schema', 'the result of csvSchema(columns)', schema);
  }
  const options = checkedOptions(caller, schema.options);
  if (!isRecord(schema.columns) || Object.keys(schema.columns).length === 0) {
    const expected = "an object of one or more types, such as { amount: 'number' }";
    throw badArgument(caller, 'columns', expected, schema.columns);
  }
  const columns = Object.entries(schema.columns).map(([name, column], index) =>
    checkedColumn(caller, name, column, options.header === false ? index + 1 : name),
  );
  return { columns, options };
}

function checkedColumn(
  caller: string,
  name: string,
  column: unknown,
  defaultHeader: string | number,
): DeclaredColumn {
  const fields = isRecord(column) ? column : { type: column };
  checkOptions(caller, fields, ['type', 'header']);
  const { type: written, header = defaultHeader } = fields;

  const type = typeof written === 'string' ? written.replace(/\?$/, '') : '';
  if (!TYPES.includes(type)) {
    const expected = `one of ${TYPES.join(', ')}, with or without a ? after it`;
    throw badArgument(caller, `the type of ${show(name)}`, expected, written);
  }
  const takesNames = typeof defaultHeader === 'string';
  const isPosition = Number.isSafeInteger(header) && (header as number) >= 1;
  if (!isPosition && !(takesNames && typeof header === 'string')) {
    const expected = takesNames
      ? 'a name, or a position from 1'
      : 'a position from 1, since the file has no header';
    throw badNumber(caller, `the header of ${show(name)}`, expected, header);
  }
  return {
    name,
    type: type as CellType,
    isOptional: type !== written,
    header: header as string | number,
  };
}

/** A copy that has only the options which are set, in one order. */
function checkedOptions(caller: string, given: unknown): CsvOptions {
  const names = [...OTHER_OPTIONS, ...Object.keys(CHOICES)];
  checkOptions(caller, given, names);
  const values = given as Record<string, unknown>;
  for (const [name, choices] of Object.entries(CHOICES)) {
    if (values[name] === undefined || choices.includes(values[name])) continue;
    throw badArgument(caller, name, choices.map((each) => show(each)).join(' or '), values[name]);
  }

  const { delimiter, encoding, timeZone, missing, footerRows, quote, escape } = given as CsvOptions;
  const standardName = encodingOf(caller, encoding) ?? 'utf-8';
  if (delimiter !== undefined) {
    checkDelimiter(caller, delimiter);
    delimiterAsUnits(caller, delimiter, standardName);
  }
  if (timeZone !== undefined) timeZoneNamed(caller, timeZone);
  if (missing !== undefined && !isListOfStrings(missing)) {
    throw badArgument(caller, 'missing', "an array of strings, such as ['-', '-999']", missing);
  }
  if (footerRows !== undefined && !(Number.isInteger(footerRows) && footerRows >= 0)) {
    throw badNumber(caller, 'footerRows', 'an integer from 0', footerRows);
  }
  if (escape !== undefined && (quote === false || delimiter === escape)) {
    const expected = 'left out with quote: false, or with a backslash as the delimiter';
    throw badArgument(caller, 'escape', expected, escape);
  }

  const set = names.filter((name) => values[name] !== undefined);
  return {
    ...Object.fromEntries(set.map((name) => [name, values[name]])),
    ...(missing && { missing: [...missing] }),
  };
}

function isListOfStrings(value: unknown): boolean {
  return Array.isArray(value) && [...value].every((member) => typeof member === 'string');
}
