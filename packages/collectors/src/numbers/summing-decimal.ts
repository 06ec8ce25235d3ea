import {
  badArgument,
  badNumber,
  checkChoice,
  checkOptions,
  checkSynchronous,
  identity,
  show,
} from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { builtIn } from '@foldwise/core/internal';
import { mapping } from '../adapters/mapping.js';
import { type Decimal, formatDecimal, isDecimal, parseDecimal } from './decimal.js';
import { addDecimal, addQuickly, type DecimalSum, sumOf, totalOf } from './decimal-sum.js';

const FACTORY = 'summingDecimal';

const MAX_DIGITS = 1000;

/** A sum may have the whole part of one value, the decimals of another, and what is carried. */
const MAX_DIGITS_OF_SUM = 2020;

type DecimalValue = number | string | bigint | null | undefined;

/**
 * Adds up decimals exactly, as for money, so that 0.1 and 0.2 give 0.3.
 *
 * A value is a decimal string such as `'-12.50'` or `'1e-7'`, a bigint, or a number, which counts as
 * the digits that it prints. It skips `null` and `undefined`. Other text, `NaN`, an infinity and a
 * value with over 1,000 digits when written out are errors.
 *
 * @param value - Gives an item's amount. Leave it out when the items are amounts.
 * @param options - With `as: 'string'`, the sum is in plain digits, with as many decimals as the
 * longest value had. By default it is the number nearest to that.
 * @returns A collector of the sum, which is 0 for no values.
 * @example
 * const lines = [{ price: '0.10' }, { price: '0.20' }];
 * collect(lines, summingDecimal((line) => line.price)); // => 0.3
 * collect(lines, summingDecimal((line) => line.price, { as: 'string' })); // => '0.30'
 * @see summing
 * @see summingBigInt
 */
export function summingDecimal<T extends DecimalValue = DecimalValue>(): CallableCollector<
  T,
  number
>;
export function summingDecimal<T>(
  value: (item: T) => DecimalValue,
  options?: { as?: 'number' | undefined },
): CallableCollector<T, number>;
export function summingDecimal<T>(
  value: (item: T) => DecimalValue,
  options: { as: 'string' },
): CallableCollector<T, string>;
export function summingDecimal<T>(
  value: (item: T) => DecimalValue,
  options: { as?: 'number' | 'string' | undefined },
): CallableCollector<T, number | string>;
export function summingDecimal<T>(
  value: (item: T) => unknown = identity,
  options: { as?: 'number' | 'string' | undefined } = {},
): CallableCollector<T, number | string> {
  checkSynchronous(FACTORY, 'value', value);
  checkOptions(FACTORY, options, ['as']);
  const { as = 'number' } = options;
  checkChoice(FACTORY, 'as', as, ['number', 'string']);

  const sum = builtIn({
    shape: { factory: FACTORY },
    supplier: () => sumOf({ units: 0n, scale: 0 }),
    accumulator: (state, x: unknown) => (addQuickly(state, x) ? state : addSlowly(state, x)),
    combiner: (left, right) => addDecimal(left, totalOf(right)),
    finisher: (state) => (as === 'string' ? textOf(state) : Number(textOf(state))),
    codec: { encode: textOf, decode: (data) => sumOf(decimalOf(data, MAX_DIGITS_OF_SUM)) },
    isPlain: true,
    characteristics: ['UNORDERED', 'CONCURRENT'],
  });
  return mapping(value, sum);
}

function textOf(sum: DecimalSum): string {
  return formatDecimal(totalOf(sum));
}

function addSlowly(sum: DecimalSum, value: unknown): DecimalSum {
  if (value === null || value === undefined) return sum;
  return addDecimal(sum, decimalOf(value, MAX_DIGITS));
}

function decimalOf(value: unknown, maxDigits: number): Decimal {
  if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'bigint') {
    const advice = 'For an instance of a decimal class, give its string.';
    const expected = 'a string, a number, a bigint, null or undefined';
    throw badArgument(FACTORY, 'a value', expected, value, advice);
  }
  const text = String(value);
  const decimal = parseDecimal(text, maxDigits);
  if (decimal) return decimal;
  if (!isDecimal(text)) throw badNumber(FACTORY, 'a value', "a decimal such as '-1200.50'", value);
  throw new RangeError(`${FACTORY}: ${show(text)} has over ${maxDigits} digits when written out`);
}
