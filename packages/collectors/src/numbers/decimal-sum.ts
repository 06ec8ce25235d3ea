// An exact sum of decimals. Arithmetic on bigints is slow, so a value such as a price is counted in
// the sum's smallest unit, as cents are, and added to a double while that stays a safe integer.

import { addDecimals, type Decimal } from './decimal.js';

/** The number `(units + pending) / 10 ** scale`. */
export interface DecimalSum {
  units: bigint;
  scale: number;
  pending: number;
}

/** No two decimals of up to 15 digits have the same double. */
const MAX_UNITS = 1e15;

const POWERS_OF_TEN = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
];

const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;

export function sumOf({ units, scale }: Decimal): DecimalSum {
  return { units, scale, pending: 0 };
}

export function totalOf({ units, scale, pending }: DecimalSum): Decimal {
  return { units: units + BigInt(pending), scale };
}

export function addDecimal(sum: DecimalSum, decimal: Decimal): DecimalSum {
  return sumOf(addDecimals(totalOf(sum), decimal));
}

/** Adds a value that is short, plain and has no more decimals than the sum. Says whether it did. */
export function addQuickly(sum: DecimalSum, value: unknown): boolean {
  if (sum.scale >= POWERS_OF_TEN.length) return false;
  const units =
    typeof value === 'number'
      ? unitsOfNumber(value, sum.scale)
      : typeof value === 'string'
        ? unitsOfText(value, sum.scale)
        : NaN;
  if (!(Math.abs(units) < MAX_UNITS && Number.isSafeInteger(sum.pending + units))) return false;
  sum.pending += units;
  return true;
}

/** A number as a count of units, or `NaN` if no count gives that very double. */
function unitsOfNumber(value: number, scale: number): number {
  const units = Math.round(value * POWERS_OF_TEN[scale]);
  return units / POWERS_OF_TEN[scale] === value ? units : NaN;
}

/** Text such as `-12.5` as a count of units, or else `NaN`. */
function unitsOfText(text: string, scale: number): number {
  const first = text.charCodeAt(0) === MINUS ? 1 : 0;
  let digits = 0;
  let decimals = 0;
  for (let i = first; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code >= ZERO && code <= ZERO + 9) digits = digits * 10 + (code - ZERO);
    else if (code === POINT && decimals === 0 && i < text.length - 1)
      decimals = text.length - 1 - i;
    else return NaN;
  }
  if (text.length === first || decimals > scale) return NaN;
  return (first ? -digits : digits) * POWERS_OF_TEN[scale - decimals];
}
