import { badNumber, checkKey } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { builtIn, type Cells, inCells, rowOf } from '@foldwise/core/internal';
import { addTerm, addTerms, NO_SUM, type Terms, termsOf, totalOf } from './exact-sum.js';
import { fromFixedPoint, toFixedPoint } from './fixed-point.js';
import { type Numeric, skip } from './numeric.js';

const FACTORY = 'averagingWeighted';

// The cells are those of two sums, and then the least and the greatest value.
const PRODUCTS = 0;
const WEIGHTS = 2;
const MIN = 4;
const MAX = 5;

interface Stored {
  readonly products: Terms;
  readonly weights: Terms;
  readonly min: number;
  readonly max: number;
}

/**
 * The weighted mean of a number, such as the average price of all the units that were sold.
 *
 * Each product is rounded, and their sum is exact, so any order or split gives the same bits. The
 * result never lies outside the values, and equal values give that very value. An item is skipped
 * if either number is `null` or `undefined`, or if its weight is 0. A `NaN` makes the result
 * `NaN`.
 *
 * @param value - Gives the number to average.
 * @param weight - Gives how much the item counts. A negative or infinite weight is an error.
 * @returns A collector of the mean, or of `undefined` if no item has any weight.
 * @example
 * const lots = [{ price: 10, units: 3 }, { price: 20, units: 1 }];
 * collect(lots, averagingWeighted((lot) => lot.price, (lot) => lot.units)); // => 12.5
 * @see averaging
 * @see summing
 */
export function averagingWeighted<T>(
  value: (item: T) => Numeric,
  weight: (item: T) => Numeric,
): CallableCollector<T, number | undefined> {
  checkKey(FACTORY, 'value', value);
  checkKey(FACTORY, 'weight', weight);
  const blank = [...NO_SUM, ...NO_SUM, Infinity, -Infinity];
  return builtIn({
    shape: { factory: FACTORY },
    ...inCells(blank, add<T>, value, weight),
    combiner: (left, right) => merge(left, encode(right)),
    finisher: (state) => meanOf(encode(state)),
    codec: { encode, decode: (data) => merge(rowOf(blank), data as Stored) },
    characteristics: ['UNORDERED', 'CONCURRENT'],
  });
}

function add<T>(
  row: Cells,
  at: number,
  item: T,
  value: (item: T) => unknown,
  weight: (item: T) => unknown,
): Cells {
  const x = value(item);
  const w = weight(item);
  if (typeof x !== 'number') skip(FACTORY, 'number', x);
  if (typeof w !== 'number' && w !== null && w !== undefined) throw badWeight(w);
  if (typeof x !== 'number' || typeof w !== 'number' || w === 0) return row;
  if (w < 0 || w === Infinity) throw badWeight(w);

  const { cells } = row;
  cells[at + MIN] = Math.min(cells[at + MIN], x);
  cells[at + MAX] = Math.max(cells[at + MAX], x);
  addTerm(row, at + WEIGHTS, w);
  const overflows = Math.abs(x * w) === Infinity && Number.isFinite(x);
  return overflows
    ? addTerms(row, [hugeProduct(x, w)], at + PRODUCTS)
    : addTerm(row, at + PRODUCTS, x * w);
}

function badWeight(weight: unknown): Error {
  return badNumber(FACTORY, 'a weight', 'a finite number from 0, null or undefined', weight);
}

/** A product that is too large for a double, and so is an integer. */
function hugeProduct(a: number, b: number): bigint {
  return (toFixedPoint(a) * toFixedPoint(b)) / toFixedPoint(1) ** 2n;
}

function merge(state: Cells, { products, weights, min, max }: Stored): Cells {
  const { cells } = state;
  cells[MIN] = Math.min(cells[MIN], min);
  cells[MAX] = Math.max(cells[MAX], max);
  return addTerms(addTerms(state, products, PRODUCTS), weights, WEIGHTS);
}

function encode(state: Cells): Stored {
  return {
    products: termsOf(state, PRODUCTS),
    weights: termsOf(state, WEIGHTS),
    min: state.cells[MIN],
    max: state.cells[MAX],
  };
}

function meanOf({ products, weights, min, max }: Stored): number | undefined {
  if (weights.length === 0) return undefined;
  return Math.min(Math.max(ratioOf(products, weights), min), max);
}

/** One sum over another, also where either is too large for a double. */
function ratioOf(above: Terms, below: Terms): number {
  const special = above.find((term) => typeof term === 'number' && !Number.isFinite(term));
  if (special !== undefined) return special as number;
  const [dividend, divisor] = [above, below].map((sum) => totalOf(addTerms(rowOf(NO_SUM), sum)));
  if (Number.isFinite(dividend) && Number.isFinite(divisor)) return dividend / divisor;
  return fromFixedPoint(unitsOf(above) * toFixedPoint(1), unitsOf(below));
}

function unitsOf(terms: Terms): bigint {
  return terms.reduce<bigint>((total, term) => total + toFixedPoint(term), 0n);
}
