import { agree, entriesOf } from '../agreement.js';

/** The figures of each group, by its keys joined with commas. */
export type Table = Map<string, number[]>;

/**
 * Reads an answer in whatever form its contender gives: Maps or objects, nested or with composite
 * keys, or else an array of rows that start with their keys, perhaps several rows to a group.
 */
export function tableOf(answer: unknown, keyCount: number): Table {
  const table: Table = new Map();
  function add(key: string, figures: unknown[]): void {
    const numbers = figures.map(Number);
    table.set(key, table.get(key)?.concat(numbers) ?? numbers);
  }
  function descend(level: unknown, prefix: string, depth: number): void {
    for (const [key, inner] of entriesOf(level as object)) {
      const isWhole = depth === keyCount || key.includes(',');
      if (isWhole) add(prefix + key, valuesOf(inner));
      else descend(inner, `${prefix}${key},`, depth + 1);
    }
  }

  if (Array.isArray(answer)) {
    for (const row of answer.map(valuesOf)) add(row.splice(0, keyCount).join(), row);
  } else {
    descend(answer, '', 1);
  }
  return table;
}

export function tablesAgree(left: Table, right: Table): boolean {
  return (
    left.size === right.size && [...left].every(([key, figures]) => agree(figures, right.get(key)))
  );
}

function valuesOf(value: unknown): unknown[] {
  return typeof value === 'object' && value !== null ? Object.values(value) : [value];
}
