import type { Figure } from '../checks/check.js';
import type { Outcome } from '../outcome.js';
import { capitalised, figure, table } from './markdown.js';

/** For each topic, a table of its checks, and then of the figures that cover several problems. */
export function checkTables(outcomes: readonly Outcome[]): string {
  return [...new Set(outcomes.map(({ topic }) => topic))]
    .flatMap((topic) => {
      const ofTopic = outcomes.filter((outcome) => outcome.topic === topic);
      return [topicTable(topic, ofTopic), ...ofTopic.flatMap(problemTable)];
    })
    .join('\n\n');
}

function topicTable(topic: string, outcomes: readonly Outcome[]): string {
  const rows = outcomes.map(({ name, value, method, figures }) => {
    const listed = figures.filter(({ problem }) => problem === undefined).map(labelled);
    const details = listed.length > 0 ? `${method}<br>${listed.join('<br>')}` : method;
    return [capitalised(name), value ?? 'failed', details];
  });
  return table([topic === 'csv' ? 'CSV' : capitalised(topic), 'Result', 'Method'], rows);
}

function problemTable(outcome: Outcome): string[] {
  const figures = outcome.figures.filter(({ problem }) => problem !== undefined);
  if (figures.length === 0) return [];
  const names = [...new Set(figures.map(({ name }) => name))];
  const rows = [...new Set(figures.map(({ problem }) => problem))].map((problem) => [
    problem,
    ...names.map((name) => {
      const found = figures.find((each) => each.problem === problem && each.name === name);
      return found && amount(found);
    }),
  ]);
  return [table(['Problem', ...names], rows)];
}

function labelled(each: Figure): string {
  return `${each.name}: ${amount(each)}`;
}

function amount({ value, unit }: Figure): string {
  return unit === '×' ? `${figure(value)}×` : `${figure(value)} ${unit}`;
}
