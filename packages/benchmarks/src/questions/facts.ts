// The table of the db-benchmark's group-by task (H2O.ai, kept by DuckDB Labs). Every column is
// uniform and unsorted.

import { appendFileSync, writeFileSync } from 'node:fs';
import { seededRandom } from '../random.js';

export interface Fact {
  /** One of 100 strings, such as `id042`. */
  readonly id1: string;
  readonly id2: string;
  /** One of `groups` strings, such as `id0000000042`. */
  readonly id3: string;
  /** An integer from 1 to 100. */
  readonly id4: number;
  readonly id5: number;
  /** An integer from 1 to `groups`. */
  readonly id6: number;
  /** An integer from 1 to 5. */
  readonly v1: number;
  /** An integer from 1 to 15. */
  readonly v2: number;
  /** A number below 100, with six decimals. */
  readonly v3: number;
}

const LINES_PER_WRITE = 2 ** 12;

/** The same facts on every run. */
export function* generateFacts(count: number, groups = Math.ceil(count / 100)): Generator<Fact> {
  const { below } = seededRandom();
  const [few, many] = [ids(100, 3), ids(groups, 10)];
  for (let i = 0; i < count; i++) {
    yield {
      id1: few[below(100)],
      id2: few[below(100)],
      id3: many[below(groups)],
      id4: 1 + below(100),
      id5: 1 + below(100),
      id6: 1 + below(groups),
      v1: 1 + below(5),
      v2: 1 + below(15),
      v3: below(1e8) / 1e6,
    };
  }
}

/** Writes a header and a line for each fact, holding few at a time. */
export function writeCsv(path: string, facts: Iterable<Fact>): void {
  writeFileSync(path, 'id1,id2,id3,id4,id5,id6,v1,v2,v3\n');
  const lines: string[] = [];
  const flush = (): void => appendFileSync(path, lines.splice(0).join(''));
  for (const { id1, id2, id3, id4, id5, id6, v1, v2, v3 } of facts) {
    lines.push(`${id1},${id2},${id3},${id4},${id5},${id6},${v1},${v2},${v3}\n`);
    if (lines.length === LINES_PER_WRITE) flush();
  }
  flush();
}

function ids(length: number, digits: number): string[] {
  return Array.from({ length }, (_, i) => `id${String(i + 1).padStart(digits, '0')}`);
}
