// `npm run example:csv [-- file.csv]`: summarises the columns of a CSV file, on a thread for each
// core. Memory follows the number of groups, whatever the size of the file.

import { basename } from 'node:path';
import { collectParallel, type Progress } from 'foldwise/parallel';
import { printable } from '../printable.js';
import { formatCell, table } from '../table.js';
import { type Arguments, readArguments, USAGE } from './arguments.js';
import job from './job.js';
import { type Plan, typedPlan, untypedPlan } from './plans.js';

const FIGURES = ['Column', 'Blanks', 'Numbers', 'Min', 'Mean', 'Max', 'Texts', 'First text'];
const TEXT_NOTE = 'Min, Mean and Max leave out the texts. A number is written as -1234.5 is.';
const UNTYPED_NOTE =
  'Each cell was read by itself, since the columns could not be read as numbers:';

/** A named column is read as numbers. If the reader refuses that, its texts are counted instead. */
async function summarise(args: Arguments): Promise<string> {
  if (!args.of) return report(args, await untypedPlan(args));
  try {
    return await report(args, await typedPlan(args, args.of));
  } catch (refusal) {
    const summary = await untypedPlan(args)
      .then((plan) => report(args, plan))
      .catch(() => Promise.reject(refusal));
    return `${summary}\n\n${UNTYPED_NOTE}\n${printable((refusal as Error).message)}`;
  }
}

async function report({ path, by }: Arguments, { ranges, question }: Plan): Promise<string> {
  const groups = await collectParallel(job, ranges, {
    params: question,
    onProgress: showProgress,
  }).finally(() => showStatus(''));

  const total = groups.reduce((sum, { rows }) => sum + rows, 0);
  const summary = table(
    `${basename(path)}: ${formatCell(total)} ${total === 1 ? 'row' : 'rows'}`,
    by === undefined ? FIGURES : [by, ...FIGURES],
    groups.flatMap(({ group, rows, columns }) =>
      columns.map(({ numbers: { count, min, mean, max }, texts }, i) => [
        ...(by === undefined ? [] : [oneLine(group) || '(blank)']),
        oneLine(question.names[i]),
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
  return text.replace(/\s+/g, ' ');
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
  console.error(`${printable((error as Error).message)}\n\n${USAGE}`);
  process.exit(2);
}

try {
  console.log(await summarise(args));
  if (args.credit) console.log(`\n${args.credit}`);
} catch (error) {
  const { code, message } = error as NodeJS.ErrnoException;
  const reason = code === 'ENOENT' ? 'There is no such file.' : message;
  console.error(printable(`Cannot read ${args.path}. ${reason}`));
  process.exitCode = 1;
}
