// The parts of the performance page.

import type { VNode } from 'vue';
import {
  bars,
  type Figure,
  figure,
  isOurs,
  labelled,
  table,
  times,
  withMarks,
} from './benchmark-figures.js';
import { data, type Results } from './benchmark.data.js';

type Race = Results['questions'][number];

const { questions, workloads, means, checks } = data;
const inSeconds = ({ unit }: Figure): boolean => unit === 's';
const listed = (names: string[]): string => new Intl.ListFormat('en-GB').format(names);
const csvChecks = checks.filter(({ topic }) => topic === 'csv');

export function BenchmarkMeans(): VNode {
  return (
    <div class="bench-means">
      {bars(
        `Time for the ten questions on ${data.rows.toLocaleString('en')} objects, as a multiple of a hand-written loop's (geometric mean). Shorter is faster.`,
        contenders(means.questions),
      )}
    </div>
  );
}

export function BenchmarkQuestions(): VNode {
  return (
    <div class="bench-questions">
      {questions.map(({ name, foldwise, duckdb, libraries }) =>
        bars(name, contenders({ foldwise, duckdb, ...libraries })),
      )}
    </div>
  );
}

export function BenchmarkCsv(): VNode {
  return (
    <div>
      {csvChecks.map(({ name, method, value, figures }) => {
        const rest = figures.filter((each) => !inSeconds(each));
        return [
          figures.some(inSeconds) ? (
            bars(method, figures.filter(inSeconds))
          ) : (
            <p>
              {withMarks(`${name[0].toUpperCase()}${name.slice(1)}: ${figure(value)}. ${method}`)}
            </p>
          ),
          rest.length > 0 && (
            <ul>
              {rest.map((each) => (
                <li>{withMarks(labelled(each))}</li>
              ))}
            </ul>
          ),
        ];
      })}
    </div>
  );
}

export function BenchmarkLosses(): VNode {
  const races = [...questions, ...workloads];
  const libraries = new Set(races.flatMap((race) => Object.keys(race.libraries)));
  const behindDuckDb = questions.filter(({ foldwise, duckdb = Infinity }) => duckdb < foldwise);
  const losses = [
    lossesTo('A hand-written loop', races, () => 1),
    ...[...libraries].map((name) => lossesTo(name, races, (race) => race.libraries[name])),
    behindDuckDb.length > 0 &&
      `**DuckDB** is faster on ${behindDuckDb.length} of the ten questions. Over all ten, foldwise takes ${times(means.questions.foldwise / means.questions.duckdb)} its time.`,
    lossesOnCsv(),
    lossesOnTinyInputs(),
  ];
  return <ul class="bench-losses">{losses.map((loss) => loss && <li>{withMarks(loss)}</li>)}</ul>;
}

function lossesTo(
  rival: string,
  races: Race[],
  timeOf: (race: Race) => number | undefined,
): string | false {
  const lost = races
    .map((race) => ({ name: race.name, ratio: race.foldwise / (timeOf(race) ?? Infinity) }))
    .filter(({ ratio }) => ratio > 1)
    .sort((a, b) => b.ratio - a.ratio)
    .map(({ name, ratio }) => `“${name}” (${times(ratio)})`);
  return lost.length > 0 && `**${rival}** is faster on ${listed(lost)}.`;
}

function lossesOnCsv(): string | false {
  const ways = csvChecks[0]?.figures.filter(inSeconds) ?? [];
  const ours = Math.min(...ways.filter(isOurs).map(({ value }) => value));
  const faster = ways
    .filter(({ value }) => value < ours)
    .map(({ name, value }) => `“${name}” (${times(ours / value)})`);
  return faster.length > 0 && `**On the CSV file** its best time is behind ${listed(faster)}.`;
}

function lossesOnTinyInputs(): string | false {
  const lost = checks
    .filter(({ name, value = 0 }) => name.includes('against d3.rollup') && value > 1)
    .map(({ name, value }) => `${name.split(': ')[1]} (${times(value)})`);
  return lost.length > 0 && `**On 100 items** \`d3.rollup\` is faster for ${listed(lost)}.`;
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
  return table(
    ['Measure', 'Result'],
    checks
      .filter(({ topic }) => topic !== 'targets' && topic !== 'csv')
      .map(({ name, method, value, figures }) => [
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
  return Object.entries({ 'a hand-written loop': 1, ...ratios }).flatMap(([name, value]) =>
    name === 'closures' || value === undefined
      ? []
      : { name: name === 'duckdb' ? 'DuckDB' : name, value, unit: '×' },
  );
}
