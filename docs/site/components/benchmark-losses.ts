// Finds in the benchmark's results where foldwise is slower than something else.

import { type Figure, isOurs, times } from './benchmark-figures.js';
import type { Results } from './benchmark.data.js';

type Race = Results['questions'][number];

/** Our time as a multiple of a rival's. */
interface Contest {
  readonly name: string;
  readonly ratio: number;
}

export function csvTimesIn({ checks }: Results): Figure[] {
  return checks
    .filter(({ topic }) => topic === 'csv')
    .flatMap(({ figures }) => figures.filter(({ unit }) => unit === 's'));
}

/** A sentence for each rival that wins anything. */
export function lossesIn(results: Results): string[] {
  const { questions, workloads, checks } = results;
  const races = [...questions, ...workloads];
  const libraries = new Set(races.flatMap((race) => Object.keys(race.libraries)));
  const against = (timeOf: (race: Race) => number | undefined): Contest[] =>
    races.map((race) => ({ name: race.name, ratio: race.foldwise / (timeOf(race) ?? Infinity) }));
  const tinyInputs = checks
    .filter(({ name }) => name.includes('against d3.rollup'))
    .map(({ name, value = 0 }) => ({ name: name.split(': ')[1], ratio: value }));

  const sentences: [string, Contest[]][] = [
    ['**DuckDB** is faster on', against((race) => race.duckdb)],
    ['**A hand-written loop** is faster on', against(() => 1)],
    ...[...libraries].map((name): [string, Contest[]] => [
      `**${name}** is faster on`,
      against((race) => race.libraries[name]),
    ]),
    ...onCsv(csvTimesIn(results)),
    ['**On 100 items** `d3.rollup` is faster for', tinyInputs],
  ];
  return sentences.flatMap(([start, contests]) => {
    const lost = contests
      .filter(({ ratio }) => ratio > 1)
      .sort((a, b) => b.ratio - a.ratio)
      .map(({ name, ratio }) => `“${name}” (${times(ratio)})`);
    return lost.length > 0 ? `${start} ${new Intl.ListFormat('en-GB').format(lost)}.` : [];
  });
}

function onCsv(ways: Figure[]): [string, Contest[]][] {
  const rivals = ways.filter((way) => !isOurs(way));
  return ways
    .filter(isOurs)
    .map((ours) => [
      `**On the CSV file** “${ours.name}” is behind`,
      rivals.map(({ name, value }) => ({ name, ratio: ours.value / value })),
    ]);
}
