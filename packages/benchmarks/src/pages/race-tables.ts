import { meansOf, type Race } from '../race.js';
import { capitalised, type Cell, figure, table } from './markdown.js';

/** Each contender's time on each race, with the fastest library in bold. foldwise counts as one. */
export function timesTable(heading: string, races: readonly Race[]): string {
  const hasDuckDb = races.some(({ duckdb }) => duckdb !== undefined);
  const names = [...new Set(races.flatMap(({ libraries }) => Object.keys(libraries)))];
  const rows = races.map(({ name, duckdb, foldwise, libraries }): Cell[] => {
    const best = Math.min(foldwise, ...Object.values(libraries));
    const times = [foldwise, ...names.map((library) => libraries[library])];
    const cells = times.map((time) => (time === best ? `**${figure(time)}**` : time));
    return [capitalised(name), ...cells, ...(hasDuckDb ? [duckdb] : [])];
  });
  return table([heading, 'foldwise', ...names, ...(hasDuckDb ? ['DuckDB'] : [])], rows);
}

/** A race of geometric means. A contender that missed a race has none. */
export function meanRace(races: readonly Race[]): Race {
  const { foldwise, closures, duckdb, ...libraries } = meansOf(races);
  return { name: 'Geometric mean', loopMs: NaN, foldwise, closures, duckdb, libraries };
}

export function pathsTable(races: readonly Race[]): string {
  return table(
    ['Question or workload', 'The loop, in ms', 'First call', 'Closures'],
    races.map(({ name, loopMs, cold, closures }) => [capitalised(name), loopMs, cold, closures]),
  );
}

/** A row for each contender that is faster than foldwise in some race. */
export function lossesTable(races: readonly Race[]): string {
  const pairs = races.flatMap(({ name, foldwise, duckdb, libraries }) =>
    Object.entries({ DuckDB: duckdb, 'The loop': 1, ...libraries }).flatMap(([other, time]) =>
      time === undefined ? [] : { other, name, ratio: foldwise / time },
    ),
  );
  const rows = [...new Set(pairs.map(({ other }) => other))].flatMap((other) => {
    const all = pairs.filter((pair) => pair.other === other);
    const lost = all.filter(({ ratio }) => ratio > 1).sort((a, b) => b.ratio - a.ratio);
    if (lost.length === 0) return [];
    return [[other, `${lost.length} of ${all.length}`, capitalised(lost[0].name), lost[0].ratio]];
  });
  return table(['Against', 'foldwise is slower on', 'The widest gap', 'Times as long'], rows);
}
