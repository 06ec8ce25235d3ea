// How the performance page writes a number.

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
