// The parts of the performance page, and the home page's charts.

import type { VNode } from 'vue';
import { bars, table, withMarks } from './benchmark-drawing.js';
import { type Figure, figure, labelled, LOOP } from './benchmark-figures.js';
import { csvTimesIn, lossesIn } from './benchmark-losses.js';
import { data, type Results } from './benchmark.data.js';

const { questions, workloads, means, checks } = data;
const csvTimes = csvTimesIn(data);

/** A chart of every contender, or of the loop and `only` these. */
export function BenchmarkMeans({
  only = Object.keys(means.questions),
}: {
  only?: string[];
}): VNode {
  return (
    <div class="bench-means">
      {bars(
        `Time for ten group-by questions on ${data.rows.toLocaleString('en')} rows, as a multiple of a hand-written loop's (geometric mean). Shorter is faster.`,
        contenders(Object.fromEntries(only.map((name) => [name, means.questions[name]]))),
      )}
    </div>
  );
}
BenchmarkMeans.props = ['only'];

export function BenchmarkQuestions(): VNode {
  return (
    <div class="bench-questions">
      {questions.map(({ name, foldwise, duckdb, libraries }) =>
        bars(name, contenders({ foldwise, duckdb, ...libraries })),
      )}
    </div>
  );
}

export function BenchmarkCsvTimes(): VNode | null {
  if (csvTimes.length === 0) return null;
  const caption = 'Time to group a large CSV file, from the disk to the answer.';
  return <div class="bench-csv">{bars(caption, csvTimes)}</div>;
}

export function BenchmarkCsv(): VNode {
  if (csvTimes.length === 0) {
    return (
      <p>{withMarks('The last run has no times for it. `npm run bench -- csv` prints them.')}</p>
    );
  }
  const [race, ...others] = checks.filter(({ topic }) => topic === 'csv');
  return (
    <div>
      <BenchmarkCsvTimes />
      <p>{withMarks(race.method)}</p>
      {tableOfChecks(others)}
    </div>
  );
}

export function BenchmarkLosses(): VNode {
  return (
    <ul class="bench-losses">
      {lossesIn(data).map((loss) => (
        <li>{withMarks(loss)}</li>
      ))}
    </ul>
  );
}

export function BenchmarkWorkloads(): VNode {
  const libraries = [...new Set(workloads.flatMap((race) => Object.keys(race.libraries)))];
  return table(
    ['Workload', 'foldwise', ...libraries],
    workloads.map((race) => {
      const ratios = [race.foldwise, ...libraries.map((name) => race.libraries[name])];
      const best = Math.min(race.foldwise, ...Object.values(race.libraries));
      const cell = (ratio: number): string | VNode =>
        ratio === best ? <strong>{figure(ratio)}</strong> : figure(ratio);
      return [race.name, ...ratios.map(cell)];
    }),
  );
}

export function BenchmarkPaths(): VNode {
  return table(
    ['Question or workload', 'The loop, ms', 'First call', 'Closures'],
    [...questions, ...workloads].map(({ name, loopMs, cold, closures }) => [
      name,
      ...[loopMs, cold, closures].map(figure),
    ]),
  );
}

export function BenchmarkChecks(): VNode {
  return tableOfChecks(checks.filter(({ topic }) => topic !== 'targets' && topic !== 'csv'));
}

function tableOfChecks(shown: Results['checks']): VNode {
  return table(
    ['Measure', 'Result'],
    shown.map(({ name, method, value, figures }) => [
      <>
        {withMarks(name)}
        <small>{withMarks(method)}</small>
        <small>{withMarks(figures.map(labelled).join('; '))}</small>
      </>,
      value === undefined ? 'failed' : figure(value),
    ]),
  );
}

export function BenchmarkMethod(): VNode {
  const { cpu, cores, memoryGiB, os, node } = data.machine;
  const versions = Object.entries(data.versions).map(([name, version]) => `${name} ${version}`);
  return (
    <div>
      {data.method.map((paragraph) => (
        <p>{withMarks(paragraph)}</p>
      ))}
      <p>
        Measured on {data.date} with Node {node} on {os}: {cpu}, {cores} cores, {memoryGiB} GiB.
        Versions: {versions.join(', ')}.
      </p>
    </div>
  );
}

function contenders(ratios: Record<string, number | undefined>): Figure[] {
  return Object.entries({ [LOOP]: 1, ...ratios }).flatMap(([name, value]) =>
    name === 'closures' || value === undefined ? [] : { name, value, unit: '×' },
  );
}
