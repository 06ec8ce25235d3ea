// What a single cell cannot say about its column. The first cell that shows a fact settles it.

import type { CheckedSchema, DateOrder, DecimalMark } from '../schema-types.js';

export interface Fact<T> {
  readonly value: T;
  /** What shows it, for a message, such as `"4,5" on line 3`. */
  readonly source: string;
}

/** The facts of one column that are settled so far. They are plain data. */
export interface Facts {
  decimal?: Fact<DecimalMark>;
  currency?: Fact<string>;
  dateOrder?: Fact<DateOrder>;
  /** The first cell like an unquoted `1.200`, in a `number` column of a comma-separated file. */
  barePoint?: Fact<'.'>;
  /** Whether such a point is a decimal point, because nothing else has settled the mark. */
  assumesPoint?: boolean;
}

const NUMERIC = ['number', 'integer', 'percent'];

/** The facts of each column before any row is read. */
export function statedFacts({ columns, options: { decimal, dateOrder } }: CheckedSchema): Facts[] {
  return columns.map(({ type }) => {
    if (NUMERIC.includes(type)) {
      return decimal ? { decimal: { value: decimal, source: 'the option decimal' } } : {};
    }
    return dateOrder ? { dateOrder: { value: dateOrder, source: 'the option dateOrder' } } : {};
  });
}

/** Once the sample is complete, settles what a column's own cells have not. */
export function completeFacts(all: Facts[], { columns }: CheckedSchema, delimiter: string): void {
  const decimal = agreed(all.map((facts) => facts.decimal));
  const currency = agreed(all.map((facts) => facts.currency));
  columns.forEach(({ type }, index) => {
    if (!NUMERIC.includes(type)) return;
    const facts = all[index];
    if (decimal) facts.decimal ??= decimal;
    if (currency) facts.currency ??= currency;
    if (!facts.decimal && type === 'number' && delimiter === ',') facts.assumesPoint = true;
  });
}

/** The fact on which all the columns that have one agree. */
function agreed<T>(facts: readonly (Fact<T> | undefined)[]): Fact<T> | undefined {
  const first = facts.find((fact) => fact !== undefined);
  if (!first || facts.some((fact) => fact && fact.value !== first.value)) return undefined;
  return { value: first.value, source: `${first.source}, in another column,` };
}
