/**
 * Read a European spreadsheet export
 *
 * The reader finds the header under the title, the semicolons, the decimal comma and the day-first
 * dates by itself. If no cell showed how to read `1.200` or `04.03.2024`, it would refuse them, and
 * ask for the option `decimal` or `dateOrder`. A row of totals must be declared, with `footerRows`.
 *
 * @group files
 * @rank 2
 * @keywords Excel, German, French, semicolon, decimal comma, thousands separator, euro, currency,
 * dd.mm.yyyy, title row, totals row, sep=;
 */
import { collect, groupingToRows, periodOf, summingDecimal } from 'foldwise';
import { csvSchema, parseCsv } from 'foldwise/csv';

const text = `Umsätze 2024
Filiale;Datum;Betrag
Köln;04.03.2024;1.200 €
Köln;28.03.2024;99,90 €
München;02.04.2024;2.450,10 €
Summe;;3.750,00 €`;

const sales = csvSchema(
  {
    day: { type: 'date', header: 'Datum' },
    amount: { type: 'number', header: 'Betrag' },
  },
  { footerRows: 1 }, // for a file in Excel's older encoding, add encoding: 'windows-1252'
);

const monthOf = periodOf('month');
const months = collect(
  parseCsv(text, sales), // or readCsv(path, sales), from 'foldwise/files'
  groupingToRows(
    { month: (sale) => monthOf(sale.day) },
    { total: summingDecimal((sale) => sale.amount) },
  ),
);

console.log(months);
// => [{ month: '2024-03', total: 1299.9 }, { month: '2024-04', total: 2450.1 }]
