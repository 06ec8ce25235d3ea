// The targets that are about a whole set of races.

import type { Check } from './checks/check.js';
import { meansOf, type Race } from './race.js';

/** The closure path's geometric mean over these workloads in version 0.1.0. */
const RELEASED_CLOSURES = 2.32;

export function questionTargets(races: readonly Race[]): Check[] {
  const { foldwise, duckdb } = meansOf(races);
  return [
    mean('the ten questions, against the loop', foldwise, 0.9),
    worst('the slowest question, against the loop', races, (race) => race.foldwise, 1.5),
    ...(duckdb ? [mean('the ten questions, against DuckDB', foldwise / duckdb, 2)] : []),
  ];
}

export function workloadTargets(races: readonly Race[]): Check[] {
  const { closures } = meansOf(races);
  const contested = races.filter(({ libraries }) => Object.keys(libraries).length > 0);
  const behind = ({ foldwise, libraries }: Race): number =>
    foldwise / Math.min(...Object.values(libraries));
  return [
    worst('the slowest workload, against the loop', races, (race) => race.foldwise, 1.5),
    ...(contested.length > 0
      ? [worst('the slowest workload, against its best library', contested, behind, 1.1)]
      : []),
    ...(closures
      ? [mean('the workloads on closures, against the loop', closures, RELEASED_CLOSURES)]
      : []),
  ];
}

function mean(name: string, value: number, atMost: number): Check {
  return { name, method: 'The geometric mean.', atMost, measure: () => value };
}

function worst(
  name: string,
  races: readonly Race[],
  figureOf: (race: Race) => number,
  atMost: number,
): Check {
  const [race] = races.toSorted((a, b) => figureOf(b) - figureOf(a));
  return { name, method: `On ${race.name}.`, atMost, measure: () => figureOf(race) };
}
