// What the loops share, and what stands in for a function that a library lacks.

import type { Fact } from './facts.js';

export type Moments = Record<'n' | 'x' | 'y' | 'xx' | 'xy' | 'yy', number>;

type SumBy = (group: Fact[], value: (fact: Fact) => number) => number;

export function joinedKeys({ id1, id2, id3, id4, id5, id6 }: Fact): string {
  return `${id1},${id2},${id3},${id4},${id5},${id6}`;
}

export function finished<K, S, R>(groups: Map<K, S>, finish: (state: S) => R): Map<K, R> {
  const results = new Map<K, R>();
  for (const [key, state] of groups) results.set(key, finish(state));
  return results;
}

export function deviationOf(count: number, sum: number, squares: number): number {
  return Math.sqrt((squares - (sum * sum) / count) / (count - 1));
}

export function deviationBy(sumBy: SumBy, group: Fact[]): number {
  return deviationOf(
    group.length,
    sumBy(group, ({ v3 }) => v3),
    sumBy(group, ({ v3 }) => v3 * v3),
  );
}

export function correlationOf({ n, x, y, xx, xy, yy }: Moments): number {
  return (n * xy - x * y) / Math.sqrt((n * xx - x * x) * (n * yy - y * y));
}

export function correlationBy(sumBy: SumBy, group: Fact[]): number {
  return correlationOf({
    n: group.length,
    x: sumBy(group, ({ v1 }) => v1),
    y: sumBy(group, ({ v2 }) => v2),
    xx: sumBy(group, ({ v1 }) => v1 * v1),
    xy: sumBy(group, ({ v1, v2 }) => v1 * v2),
    yy: sumBy(group, ({ v2 }) => v2 * v2),
  });
}
