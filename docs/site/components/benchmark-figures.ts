// How the performance page writes a number and a name.

import type { Figure } from '../../../packages/benchmarks/src/checks/check.js';

export type { Figure };

export function figure(value: number | undefined): string {
  return value?.toFixed(value < 9.995 ? 2 : value < 99.95 ? 1 : 0) ?? '–';
}

export function times(ratio: number | undefined): string {
  return `${figure(ratio)}×`;
}

export function labelled(each: Figure): string {
  return `${each.name}: ${amount(each)}`;
}

export function amount({ value, unit }: Figure): string {
  return unit === '×' ? times(value) : `${figure(value)}\u00a0${unit}`;
}

export function isOurs({ name }: Figure): boolean {
  return name.startsWith('foldwise');
}

export const LOOP = 'a hand-written loop';

/** A contender's name, which the results spell in several ways. */
export function nameOf(contender: string): string {
  if (/^(the|a hand-written) loop$/i.test(contender)) return LOOP;
  return contender === 'duckdb' ? 'DuckDB' : contender;
}
