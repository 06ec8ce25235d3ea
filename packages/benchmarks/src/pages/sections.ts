import { geometricMean } from '../race.js';
import type { Results } from '../results.js';
import { checkTables } from './check-tables.js';
import { figure, table, wrapped } from './markdown.js';
import { lossesTable, meanRace, pathsTable, timesTable } from './race-tables.js';

/** The Markdown that the benchmark writes into the docs, by the name in its markers. */
export const SECTIONS: Record<string, (results: Results) => string> = {
  headline,
  questions: ({ questions }) => timesTable('Question', [...questions, meanRace(questions)]),
  csv: ({ checks }) => checkTables(checks.filter(({ topic }) => topic === 'csv')),
  losses: ({ questions, workloads }) => lossesTable([...questions, ...workloads]),
  workloads: ({ workloads }) => timesTable('Workload', workloads),
  paths: ({ questions, workloads }) => pathsTable([...questions, ...workloads]),
  checks: ({ checks }) => checkTables(checks.filter(({ topic }) => !/^(csv|targets)$/.test(topic))),
  machine,
};

function headline({ questions, checks }: Results): string {
  const { duckdb, foldwise, libraries } = meanRace(questions);
  const [[fastest, time]] = Object.entries(libraries).sort(([, a], [, b]) => a - b);
  const best = geometricMean(questions.map((race) => Math.min(...Object.values(race.libraries))));
  const sentences = [
    `Of the other libraries that answer all ten, ${fastest} is the fastest, and the best library for each question gives ${figure(best)}.`,
    ...checks.flatMap(({ headline, value }) =>
      headline && value !== undefined ? headline.replace('{value}', figure(value)) : [],
    ),
  ];
  const means = table(['DuckDB', 'A loop', 'foldwise', fastest], [[duckdb, 1, foldwise, time]]);
  return `${means}\n\n${wrapped(sentences.join(' '))}`;
}

function machine({
  date,
  machine: { cpu, cores, memoryGiB, os, node },
  versions,
}: Results): string {
  const libraries = Object.entries(versions).map(([name, version]) => `${name} ${version}`);
  return wrapped(
    `The figures were measured on ${date} with Node ${node} on ${os} (${cpu}, ${cores} cores, ` +
      `${memoryGiB} GiB). The versions were ${new Intl.ListFormat('en-GB').format(libraries)}.`,
  );
}
