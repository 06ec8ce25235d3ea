import { seededRandom } from './random.js';

export interface Row {
  readonly id: number;
  /** One of 50 strings. */
  readonly region: string;
  /** One of 20 strings. */
  readonly category: string;
  /** One of 1,000 small integers. */
  readonly shop: number;
  /** A string that two rows share. */
  readonly customer: string;
  /** Up to 1,000, with two decimals. */
  readonly amount: number;
  /** A double that no two rows share, so that every library breaks ties alike. */
  readonly score: number;
}

export type Arrangement = 'random' | 'ascending';

export const ROW_COUNT = 1_000_000;

const names = (prefix: string, length: number): string[] =>
  Array.from({ length }, (_, i) => `${prefix}-${i}`);
const REGIONS = names('region', 50);
const CATEGORIES = names('category', 20);

/** The same rows on every run. `arrangement` is the order of their scores. */
export function* generateRows(count: number, arrangement: Arrangement = 'random'): Generator<Row> {
  const { random, below } = seededRandom();
  for (let id = 0; id < count; id++) {
    yield {
      id,
      region: REGIONS[below(REGIONS.length)],
      category: CATEGORIES[below(CATEGORIES.length)],
      shop: below(1000),
      customer: `c${(id * 7919) % Math.ceil(count / 2)}`,
      amount: below(100_000) / 100,
      score: arrangement === 'random' ? random() : id + random(),
    };
  }
}

export function makeRows(count = ROW_COUNT, arrangement?: Arrangement): Row[] {
  return [...generateRows(count, arrangement)];
}
