// `npm run example:csv [-- file.csv]`: summarises the columns of a CSV file, on a thread for each
// core. Memory follows the number of groups, whatever the size of the file.

import { basename } from 'node:path';
import { collectParallel, type Progress, splitCsv } from 'foldwise/parallel';
import { formatCell, table } from '../table.js';
import { type Arguments, readArguments, USAGE } from './arguments.js';
import { columnNamed, readHeader } from './header.js';
import job from './job.js';

const FIGURES = ['Column', 'Blanks', 'Numbers', 'Min', 'Mean', 'Max', 'Texts', 'First text'];
const TEXT_NOTE = 'Min, Mean and Max leave out the texts. A number is written as -1234.5 is.';

async function summarise({
  path,
  by,
  of,
  headerRows,
  delimiter,
  encoding,
}: Arguments): Promise<string> {
  const ranges = await splitCsv(path, undefined, { headerRows, delimiter, encoding });
  const names = readHeader(ranges[0]);
  const key = by === undefined ? undefined : columnNamed(by, names);
  const chosen = of?.map((name) => columnNamed(name, names)) ?? [...names.keys()];

  const groups = await collectParallel(job, ranges, {
    params: { width: names.length, by: key, of: chosen },
    onProgress: showProgress,
  }).finally(() => showStatus(''));

  const total = groups.reduce((sum, { rows }) => sum + rows, 0);
  const summary = table(
    `${basename(path)}: ${formatCell(total)} ${total === 1 ? 'row' : 'rows'}`,
    by === undefined ? FIGURES : [by, ...FIGURES],
    groups.flatMap(({ group, rows, columns }) =>
      columns.map(({ numbers: { count, min, mean, max }, texts }, i) => [
        ...(by === undefined ? [] : [oneLine(group) || '(blank)']),
        oneLine(names[chosen[i]]),
        rows - count - texts.count,
        count,
        ...[min, mean, max].map((figure) => figure ?? ''),
        texts.count,
        oneLine(texts.first ?? '').slice(0, 30),
      ]),
    ),
  );
  const hasText = groups.some(({ columns }) => columns.some(({ texts }) => texts.count > 0));
  return hasText ? `${summary}\n\n${TEXT_NOTE}` : summary;
}

function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, ' ');
}

function showProgress({ done, total }: Progress): void {
  showStatus(`Read ${done} of ${total} parts`);
}

/** Writes over the last status, and only on a terminal. */
function showStatus(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

// A reader such as `head` may leave before the table ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

let args: Arguments;
try {
  args = readArguments();
} catch (error) {
  console.error(`${(error as Error).message}\n\n${USAGE}`);
  process.exit(2);
}

try {
  console.log(await summarise(args));
  if (args.credit) console.log(`\n${args.credit}`);
} catch (error) {
  const { code, message } = error as NodeJS.ErrnoException;
  console.error(
    `Cannot read ${args.path}. ${code === 'ENOENT' ? 'There is no such file.' : message}`,
  );
  process.exitCode = 1;
}
