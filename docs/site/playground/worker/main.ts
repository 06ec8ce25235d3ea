// The worker. It serves one request, so that no run sees what an earlier one left behind.

import { formatLog } from '../../format.js';
import type { Analysis, Line, Reply, Request } from '../protocol.js';
import { chartsOf } from './chart.js';
import { describeError, execute } from './execute.js';
import { checkLaws } from './laws.js';
import { runs } from './runs.js';
import { split } from './split.js';
import { tableOf } from './table.js';

const MAX_LINES = 500;
const MAX_LINE_LENGTH = 20_000;

const reply: (message: Reply) => void = self.postMessage.bind(self);
let lineCount = 0;

function print(text: string, isError = false, drawn?: Pick<Line, 'table' | 'charts'>): void {
  if (!isError && ++lineCount > MAX_LINES) {
    if (lineCount === MAX_LINES + 1) print(`Only the first ${MAX_LINES} lines are shown.`, true);
    return;
  }
  const shown = text.length > MAX_LINE_LENGTH ? `${text.slice(0, MAX_LINE_LENGTH)}...` : text;
  reply({ kind: 'line', line: { text: shown, isError, ...drawn } });
}

function analyse({ view, run: index, plan }: Request): Analysis | undefined {
  if (view === 'output') return undefined;
  const run = runs[index] ?? runs[0];
  if (!run) {
    const reason =
      'This view follows a call of collect, collectAsync or accumulate, and the code made none.';
    return { kind: 'unavailable', reason };
  }
  if (run.items.length === 0) return { kind: 'unavailable', reason: 'This run has no items.' };
  return view === 'split' ? split(run, plan) : checkLaws(run);
}

for (const method of ['log', 'info', 'debug', 'dir', 'table', 'warn', 'error'] as const) {
  console[method] = (...values: unknown[]) => {
    if (lineCount > MAX_LINES) return;
    const drawn = { table: tableOf(values), charts: chartsOf(values.at(-1)) };
    print(formatLog(values, { width: 60, maxMembers: 100 }), false, drawn);
  };
}

// From a timer or a promise that the code did not wait for.
self.addEventListener('error', (event) => {
  event.preventDefault();
  print(describeError(event.error), true);
});
self.addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  print(describeError(event.reason), true);
});

self.addEventListener('message', async ({ data: request }: MessageEvent<Request>) => {
  reply({ kind: 'started' });
  let analysis: Analysis | undefined;
  let failed = false;
  try {
    await execute(request);
    analysis = analyse(request);
  } catch (error) {
    print(describeError(error), true);
    failed = true;
  }
  reply({ kind: 'finished', failed, runs: runs.map((run) => run.label), analysis });
});
