// Seeded tables, and the files that hold them in each dialect.

import fc from 'fast-check';
import { FORMS } from './files.js';

export const COLUMNS = {
  shop: 'text',
  day: 'date?',
  units: 'integer?',
  amount: 'number?',
  paid: 'boolean',
} as const;

// In UTF-16, the last two hold the bytes of a quote and of an LF.
const LETTERS = [...'ab é😀,;\t|§\\""\n\r\u2222\u0a0a', '\r\n'];
const text = fc.string({ unit: fc.constantFrom(...LETTERS), maxLength: 5 });

const row = fc.record({
  shop: text,
  day: fc.option(fc.integer({ min: 0, max: 30_000 }).map((n) => new Date(n * 864e5).toJSON())),
  units: fc.option(fc.integer({ min: -2e6, max: 2e6 })),
  amount: fc.option(fc.integer({ min: -9e6, max: 9e6 }).map((n) => n / 1000)),
  paid: fc.boolean(),
  note: text,
});

/** Its cells settle the decimal mark and the order of day and month, wherever it stands. */
const SETTLING = { shop: 'x', day: '2024-03-14', units: 1, amount: 0.5, paid: true, note: '' };

const dialect = fc.record({
  delimiter: fc.constantFrom(',', ';', '\t', '|', '§'),
  lineEnds: fc.shuffledSubarray(['\n', '\r\n', '\r'], { minLength: 1 }),
  quoting: fc.constantFrom('minimal', 'all', 'padded', 'backslash'),
  marks: fc.constantFrom(['.', ''], [',', ''], ['.', ','], [',', '.'], [',', ' '], ['.', "'"]),
  date: fc.constantFrom('$1-$2-$3', '$3.$2.$1', '$2/$3/$1'),
  missing: fc.constantFrom('', 'NA', '\\N'),
  titles: fc.subarray(['sep=;', 'Sales, by "shop', '']),
  extras: fc.subarray(['blank rows', 'repeated header', 'last delimiter', 'footer', 'last end']),
  form: fc.constantFrom(...Object.values(FORMS)),
});

/** A table's rows, and a file that holds them. */
export const writtenTable = fc
  .tuple(fc.array(row, { maxLength: 8 }), fc.nat(8), dialect)
  .map(([some, at, dialect]) => {
    const rows = some.toSpliced(at, 0, SETTLING).map((row) => ({
      ...row,
      day: row.day?.slice(0, 10) ?? null,
    }));
    const text = write(rows, dialect);
    const { delimiter, quoting, extras, form } = dialect;
    return {
      rows: rows.map((row) => Object.fromEntries(Object.keys(COLUMNS).map((n) => [n, row[n]]))),
      text,
      bytes: form.encode(text),
      options: {
        encoding: form.encoding,
        ...(delimiter === '§' && { delimiter }),
        ...(quoting === 'backslash' && { escape: '\\' }),
        ...(extras.includes('footer') && { footerRows: 2 }),
      },
    };
  });

function write(rows, { delimiter, lineEnds, quoting, marks, date, missing, titles, extras }) {
  const [decimal, thousands] = marks;
  function number(value) {
    if (value === null) return missing;
    const [whole, fraction] = String(value).split('.');
    return whole.replace(/\B(?=(\d{3})+$)/g, thousands) + (fraction ? decimal + fraction : '');
  }

  function field(cell) {
    const isSafe = !/^\s|\s$|^"|[\r\n]/.test(cell) && !cell.includes(delimiter);
    if (isSafe && quoting !== 'all') return quoting === 'padded' ? ` ${cell} ` : cell;
    if (quoting === 'backslash') return `"${cell.replace(/["\\]/g, '\\$&')}"`;
    const quoted = `"${cell.replaceAll('"', '""')}"`;
    return quoting === 'padded' ? ` ${quoted} ` : quoted;
  }

  const record = (cells) => cells.map(field).join(delimiter);
  const header = record(['Paid', 'Shop', 'Note', 'Day', 'Amount', 'Units']);
  const body = rows.flatMap(({ shop, day, units, amount, paid, note }, i) => {
    const written = day?.replace(/(\d+)-(\d+)-(\d+)/, date) ?? missing;
    const cells = [paid ? 'yes' : 'no', shop, note, written, number(amount), number(units)];
    return [
      record(extras.includes('last delimiter') ? [...cells, ''] : cells),
      ...(extras.includes('blank rows') ? [i % 2 ? '' : delimiter.repeat(5)] : []),
      ...(extras.includes('repeated header') && i % 3 === 1 ? [header] : []),
    ];
  });
  const footer = extras.includes('footer') ? [record(['Total', '1,5']), '', 'The end'] : [];
  const lines = [...titles, header, ...body, ...footer];
  const ended = lines.map((line, i) => line + lineEnds[i % lineEnds.length]).join('');
  return extras.includes('last end') ? ended : ended.replace(/\r?\n$|\r$/, '');
}
