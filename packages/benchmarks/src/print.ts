import type { Outcome } from './outcome.js';
import type { Race } from './race.js';

export function printHeading(title: string, lastColumn: string): void {
  console.log();
  printRow(title, ['loop, ms', 'foldwise', 'closures', lastColumn], 'libraries');
}

export function printRace(race: Race): void {
  const { name, loopMs, foldwise, closures, cold, duckdb } = race;
  const libraries = Object.entries(race.libraries)
    .sort(([, a], [, b]) => a - b)
    .map(([library, ratio]) => `${library} ${ratio.toFixed(1)}`);
  printRow(name, [loopMs, foldwise, closures, cold ?? duckdb].map(fixed), libraries.join(', '));
}

export function printOutcome(outcome: Outcome): void {
  console.log(
    `${outcome.name.padEnd(72)}${fixed(outcome.value).padStart(7)}  ${verdictOf(outcome)}`,
  );
  for (const { problem, name, value, unit } of outcome.figures) {
    console.log(`    ${problem ? `${problem}, ` : ''}${name}: ${fixed(value)} ${unit}`);
  }
}

function verdictOf({ atMost, atLeast, met, error }: Outcome): string {
  if (error !== undefined) return `failed: ${error}`;
  const bounds = [
    ...(atLeast === undefined ? [] : [`at least ${atLeast}`]),
    ...(atMost === undefined ? [] : [`at most ${atMost}`]),
  ];
  return bounds.length === 0 ? '' : `${bounds.join(' and ')}: ${met ? 'met' : 'missed'}`;
}

function printRow(name: string, figures: string[], rest: string): void {
  console.log(`${name.padEnd(43)}${figures.map((figure) => figure.padStart(9)).join('')}  ${rest}`);
}

function fixed(figure: number | undefined): string {
  return figure?.toFixed(2) ?? '-';
}
