import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { collectAsync } from 'foldwise';
import { cellsOf, runExample } from '../../test/run-example.js';
import { slowestByState } from './slowest.js';
import { readStrikes } from './strikes.js';

const folder = mkdtempSync(join(tmpdir(), 'birdstrikes-'));
afterAll(() => rmSync(folder, { recursive: true }));

function save(content) {
  const path = join(folder, 'my copy.csv');
  writeFileSync(path, content);
  return path;
}

const summarise = async (content) => [
  ...(await collectAsync(readStrikes(save(content)), slowestByState)),
];

const HEADER = 'Origin State,Airport Name,Speed IAS in knots';
const LINES = [
  HEADER,
  'Utah,"Salt Lake, Intl",120',
  'Ohio,Dayton,',
  ',Unknown,80',
  'Utah,Provo," "',
  'Utah,Ogden,97.5',
  'Texas,Austin,0',
];
const TEXT = LINES.join('\n');

test.each([
  ['LF and no last line end', TEXT],
  ['CRLF', `${LINES.join('\r\n')}\r\n`],
  ['CR', LINES.join('\r')],
  ['mixed line ends', TEXT.replace('\n', '\r\n')],
  ['a byte-order mark', `\uFEFF${TEXT}`],
  ['UTF-16', Buffer.from(`\uFEFF${LINES.join('\r\n')}`, 'utf16le')],
  ['blank lines', `\n${LINES.join('\n\n \t\n')}\n\n`],
  ['rows of empty cells', LINES.join('\n,,\n')],
  ['padded cells', TEXT.replaceAll(',', ' , ')],
  ['semicolons', TEXT.replaceAll(',', ';')],
  ['tabs', TEXT.replaceAll(',', '\t')],
  ['tabs in UTF-16', Buffer.from(`\uFEFF${TEXT.replaceAll(',', '\t')}`, 'utf16le')],
  ['a semicolon and a tab inside a cell', TEXT.replace('Dayton', 'Dayton;\tCox')],
  ['a title above the header', `Strikes; by state\nSource,FAA\n\n${TEXT}`],
  ['a row of totals', `${TEXT}\nTotal,,297.5`],
  ['a row of subtotals', TEXT.replace('Ohio', 'Total:,,120\nOhio')],
  ['a header in capitals', TEXT.replace(HEADER, HEADER.toUpperCase())],
])('with %s, an empty cell is missing and only a 0 is 0', async (_, content) => {
  expect(await summarise(content)).toEqual([
    ['Ohio', { reports: 1, missing: 1, lowest: [] }],
    ['Texas', { reports: 1, missing: 0, lowest: [0] }],
    ['Utah', { reports: 3, missing: 1, lowest: [97.5, 120] }],
    [undefined, { reports: 1, missing: 0, lowest: [80] }],
  ]);
});

test('a header alone gives no states', async () => {
  expect(await summarise(HEADER)).toEqual([]);
});

test.each(['fast', '120 kt', '0x10', 'Infinity', '1,200'])('refuses the speed %s', async (cell) => {
  await expect(summarise(`${HEADER}\n\nUtah,Provo,"${cell}"`)).rejects.toMatchObject({
    line: 3,
    column: 'knots',
    cell,
  });
});

test.each([
  ['an empty file', '', 'the input is empty'],
  ['another table', 'a,b\n1,2', 'It lacks "Origin State"'],
  ['a missing column', 'Origin State,Speed\nUtah,1', 'It lacks "Speed IAS in knots"'],
  ['a repeated column', `${HEADER},Origin State`, 'has "Origin State" twice'],
  ['a short row', `${HEADER}\nUtah,120`, 'line 2: the row has 2 cells, but the header has 3'],
  ['another encoding', Buffer.from(`${HEADER}\nQuébec,,1`, 'latin1'), /line 2.*not valid utf-8/],
])('refuses %s', async (_, content, message) => {
  await expect(summarise(content)).rejects.toThrow(message);
});

describe('the program', () => {
  test('prints what plain array code finds in the FAA sample, and credits it', () => {
    const sample = join(__dirname, '../../node_modules/vega-datasets/data/birdstrikes.csv');
    const [header, ...reports] = readFileSync(sample, 'utf8')
      .trim()
      .split('\r\n')
      .map((line) => line.split(','));
    const stateOf = (report) => report[header.indexOf('Origin State')];
    const expected = [...new Set(reports.map(stateOf))].sort().map((state) => {
      const cells = reports.filter((report) => stateOf(report) === state).map((row) => row.at(-1));
      const speeds = cells.filter((cell) => cell !== '').sort((a, b) => a - b);
      const counts = [cells.length, cells.length - speeds.length];
      return [
        state,
        ...counts.map((n) => n.toLocaleString('en-US')),
        speeds.slice(0, 5).join(', '),
      ];
    });

    const { status, stdout } = runExample('birdstrikes');
    expect(status).toBe(0);
    expect(cellsOf(stdout).slice(4, -3)).toEqual(expected);
    expect(stdout).toContain('FAA Wildlife Strike Database');
  });

  test("reads a user's copy, by a path from the user's folder", () => {
    save(Buffer.from(TEXT.replace('Texas', 'Québec'), 'latin1'));
    const { stdout } = runExample('birdstrikes', ['my copy.csv', '--encoding', 'latin1'], folder);
    expect(cellsOf(stdout)).toContainEqual(['Québec', '1', '0', '0']);
    expect(cellsOf(stdout)).toContainEqual(['Utah', '3', '1', '97.5, 120']);
  });

  test('shows the escape sequences in a cell and in a path as text', () => {
    const { stdout } = runExample('birdstrikes', [save(`${HEADER}\n\x1b[2JUtah,Provo,1`)]);
    expect(cellsOf(stdout)).toContainEqual(['\\u001b[2JUtah', '1', '0', '1']);
    expect(runExample('birdstrikes', ['\x1b[2J.csv']).stderr).toMatch(/\/\\u001b\[2J.csv: there/);
  });

  test('names a missing file, with no stack trace', () => {
    const path = join(folder, 'absent.csv');
    expect(runExample('birdstrikes', [path])).toMatchObject({
      status: 1,
      stdout: '',
      stderr: `Cannot read ${path}: there is no such file.\n`,
    });
  });
});
