// Finds in the benchmark's results where foldwise is slower than something else.

import { type Figure, isOurs, LOOP, nameOf, times } from './benchmark-figures.js';
import type { Results } from './benchmark.data.js';

/** Our time on one problem, as a multiple of a rival's. */
interface Contest {
  readonly rival: string;
  readonly problem: string;
  readonly ratio: number;
}

/** The charts and tables have the others. */
const MAX_NAMED = 3;

export function csvTimesIn({ checks }: Results): Figure[] {
  return checks
    .filter(({ topic }) => topic === 'csv')
    .flatMap(({ figures }) => figures.filter(({ unit }) => unit === 's'));
}

/** A sentence for each rival that wins anything. */
export function lossesIn(results: Results): string[] {
  const contests = [
    ...[...results.questions, ...results.workloads].flatMap(contestsOfRace),
    ...contestsOf(csvTimesIn(results), ({ name }) => name).map((contest) => ({
      ...contest,
      rival: `${contest.rival}, on the CSV file`,
    })),
    ...results.checks.flatMap(contestsOfCheck),
  ];
  return [...new Set(contests.map(({ rival }) => rival))].flatMap((rival) => {
    const all = contests.filter((contest) => contest.rival === rival);
    const lost = all.filter(({ ratio }) => ratio > 1).sort((a, b) => b.ratio - a.ratio);
    if (lost.length === 0) return [];
    const worst = new Intl.ListFormat('en-GB').format(
      lost.slice(0, MAX_NAMED).map(({ problem, ratio }) => `“${problem}” (${times(ratio)})`),
    );
    const lead = lost.length > MAX_NAMED ? '. The widest gaps are' : ':';
    return `**Against ${rival}**, it loses ${lost.length} of ${all.length}${lead} ${worst}.`;
  });
}

function contestsOfRace(race: Results['questions'][number]): Contest[] {
  const { name: problem, foldwise, duckdb, libraries } = race;
  return Object.entries({ duckdb, [LOOP]: 1, ...libraries }).flatMap(([rival, time]) =>
    time === undefined ? [] : { rival: nameOf(rival), problem, ratio: foldwise / time },
  );
}

/** A check's name is "problem, against rival", or "size, against rival: problem" with a ratio. */
function contestsOfCheck({ name, value, figures }: Results['checks'][number]): Contest[] {
  const [, size, rival, problem] = /^(.*), against (d3\.rollup): (.*)/.exec(name) ?? [];
  if (rival && value) return [{ rival: `${rival} on ${size}`, problem, ratio: value }];
  const timed = figures.filter(({ unit }) => unit === 'ms');
  return contestsOf(timed, () => name.split(', against')[0]);
}

function contestsOf(timed: Figure[], problemOf: (ours: Figure) => string): Contest[] {
  const rivals = timed.filter((each) => !isOurs(each));
  return timed.filter(isOurs).flatMap((ours) =>
    rivals.map(({ name, value }) => ({
      rival: nameOf(name).replaceAll('`', ''),
      problem: problemOf(ours),
      ratio: ours.value / value,
    })),
  );
}
