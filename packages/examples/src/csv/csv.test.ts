import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { cellsOf, runExample } from '../../test/run-example.js';

const folder = mkdtempSync(join(tmpdir(), 'csv-'));
afterAll(() => rmSync(folder, { recursive: true }));

function runOn(content, ...args) {
  writeFileSync(join(folder, 'my sales.csv'), content);
  return runExample('csv', ['my sales.csv', ...args], folder);
}

test('prints what plain array code finds in the sample, with progress on a terminal', () => {
  const sample = join(__dirname, '../../node_modules/vega-datasets/data/birdstrikes.csv');
  const rows = parse(readFileSync(sample), { columns: true });
  const expected = ['Large', 'Medium', 'Small'].flatMap((size) =>
    ['Cost Total $', 'Speed IAS in knots'].map((name) => {
      const cells = rows.filter((row) => row['Wildlife Size'] === size).map((row) => row[name]);
      const numbers = cells.filter(Boolean).map(Number);
      const mean = numbers.reduce((a, b) => a + b) / numbers.length;
      const counts = [cells.length - numbers.length, numbers.length];
      const figures = [...counts, Math.min(...numbers), mean, Math.max(...numbers), 0];
      return [size, name, ...figures.map((figure) => figure.toLocaleString('en-US'))];
    }),
  );

  const terminal = { NODE_OPTIONS: '--import=data:text/javascript,process.stderr.isTTY=true' };
  const { status, stdout, stderr } = runExample('csv', [], folder, terminal);
  expect(status).toBe(0);
  expect(cellsOf(stdout).slice(4, -3)).toEqual(expected);
  expect(stdout).toContain('FAA Wildlife Strike Database');
  const statuses = stderr.split('\r\x1b[K');
  expect(statuses.at(-2)).toMatch(/^Read (\d+) of \1 parts$/);
  expect(statuses.at(-1)).toBe('');
});

const EXPORT = 'Sales\r\nShop;Amount\r\n"Zü\nrich";2\r\n;\r\n Oslo ;1,5\r\n"Zü\nrich"; \r\n;0';
const OPTIONS = ['--encoding', 'latin1', '--by', 'shop', '--of', 'amount'];

test("finds the header and the decimal mark of a user's export, given its columns", () => {
  const { stdout, stderr } = runOn(Buffer.from(EXPORT, 'latin1'), ...OPTIONS);
  expect(stderr).toBe('');
  expect(cellsOf(stdout).slice(4, -1)).toEqual([
    ['Zü rich', 'amount', '1', '1', '2', '2', '2', '0'],
    ['Oslo', 'amount', '0', '1', '1.5', '1.5', '1.5', '0'],
    ['(blank)', 'amount', '0', '1', '0', '0', '0', '0'],
  ]);
});

test('takes neither a blank nor a text for a number, and says where the reader met one', () => {
  const content = Buffer.from(EXPORT.replace('1,5', '1 or 5'), 'latin1');
  const { stdout, stderr } = runOn(content, '--header-rows', '2', ...OPTIONS);
  expect(stderr).toBe('');
  expect(stdout).toMatch(/^my sales.csv: 4 rows\n[^]*leave out the texts[^]*line 6 of .*1 or 5/);
  expect(cellsOf(stdout).slice(4, -6)).toEqual([
    ['Zü rich', 'Amount', '1', '1', '2', '2', '2', '0'],
    ['Oslo', 'Amount', '0', '0', '1', '1 or 5'],
    ['(blank)', 'Amount', '0', '1', '0', '0', '0', '0'],
  ]);
});

test('shows the escape sequences in a header and a cell as text', () => {
  const { stdout } = runOn('\x1b[2Ja\n\x1b]0;b\x07');
  expect(cellsOf(stdout)[4]).toEqual(['\\u001b[2Ja', '0', '0', '1', '\\u001b]0;b\\u0007']);
});

test.each([
  ['Sales,\na,b\n1,2', [], 1, /"Sales" looks like a title.*--header-rows/],
  ['a,b\n1,2', ['--by', 'c'], 1, /No column is named "c". There are: a, b/],
  ['a,b\n1,2,3', [], 1, /The header has 2 cells, but this row 3: \["1","2","3"\]\n$/],
  ['a,\x1b[2J\n1,2', ['--by', 'c'], 1, /There are: a, \\u001b\[2J\./],
  ['a,b\n1,2\n3,4,5', ['--of', 'b'], 1, /line 3 of .*my sales.csv/],
  ['a,b\n1,2', ['--sum'], 2, /Unknown option '--sum'[^]*Usage/],
])('names what is wrong with %j and %j', (content, args, status, message) => {
  expect(runOn(content, ...args)).toMatchObject({
    status,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
