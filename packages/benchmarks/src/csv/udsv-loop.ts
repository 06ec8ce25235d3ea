import { statSync } from 'node:fs';
import { readCsvBlocks } from 'foldwise/files';
import { inferSchema, initParser } from 'udsv';
import type { Question } from '../questions/question.js';

/**
 * The rows of an answer of sums and means, by a hand-written loop over the arrays of text that udsv
 * parses from blocks of the file. As in the other loops, two keys nest.
 */
export function loopOverUdsv(path: string, { by, reads, sql }: Question): unknown[][] {
  const outer = new Map<string, Map<string, number[]>>();
  const only = new Map<string, number[]>();
  if (by.length === 1) outer.set('', only);

  for (const block of readCsvBlocks({ path, start: 0, end: statSync(path).size, delimiter: ',' })) {
    const schema = inferSchema(block, { col: ',' });
    const placeOf = (name: string): number => schema.cols.findIndex((col) => col.name === name);
    const [keys, values] = [by.map(placeOf), reads.map(placeOf)];
    const key = keys[keys.length - 1];
    for (const row of initParser(schema).stringArrs<string[]>(block)) {
      let groups = keys.length === 1 ? only : outer.get(row[keys[0]]);
      if (!groups) outer.set(row[keys[0]], (groups = new Map<string, number[]>()));
      // A count, and then a sum for each column.
      let group = groups.get(row[key]);
      if (!group) groups.set(row[key], (group = [0, ...values.map(() => 0)]));
      group[0]++;
      for (let i = 0; i < values.length; i++) group[i + 1] += Number(row[values[i]]);
    }
  }

  const isMean = reads.map((name) => sql.includes(`avg(${name})`));
  return [...outer].flatMap(([first, groups]) =>
    Array.from(groups, ([last, [count, ...sums]]) => [
      ...[first, last].slice(-by.length),
      ...sums.map((sum, i) => (isMean[i] ? sum / count : sum)),
    ]),
  );
}
