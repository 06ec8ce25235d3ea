// Every way to write a number, with no knowledge of its column.

import type { DecimalMark } from '../schema-types.js';

/** Longer than any double when it is written out in full. It bounds the work of the patterns. */
const MAX_LENGTH = 2000;
/** An exponent beyond this gives zero or an infinity, whatever the digits. */
const MAX_EXPONENT = 9999;

/** What stands before the digits, the digits with their separators, an exponent, and what follows. */
const PARTS = /^([^\d.,]*)([.,]?\d(?:[\d.,'’ʼ\s]*\d)?[.,]?)(?:e([-+−]?\d+))?([^\d.,]*)$/i;
/** A percent sign, or a currency sign. A dollar may have its country before it, as in US$ and R$. */
const UNIT = /%|(?:[A-Z]{1,3}(?=[$¥£]))?\p{Sc}/u;
/** What may stand around the digits, which are shown as 0, and the sign that it means. */
const SIGNS: Record<string, string | undefined> = {
  '0': '',
  '+0': '',
  '-0': '-',
  '−0': '-',
  '0-': '-',
  '0−': '-',
  '(0)': '-',
};

/** Digits set off in threes, or in the Indian way, in twos before the last three. */
const GROUPED =
  /^(?!0+\D)(?:\d{1,3}([.,'’ʼ \xa0\u2009\u202f])\d{3}(?:\1\d{3})*|\d\d?([.,'’ʼ \xa0\u2009\u202f])(?:\d\d\2)+\d{3})$/;

/** The number `sign digits` times ten to the `exponent`. */
export interface Decimal {
  readonly sign: string;
  readonly digits: string;
  readonly exponent: number;
}

export interface WrittenNumber {
  /** Its percent or currency sign, or `''`. */
  readonly unit: string;
  /** Whether it has a point or a comma. With neither, both readings are the same. */
  readonly hasMark: boolean;
  /** What it means under each decimal mark, if anything. `1,200` has both readings. */
  readonly readings: Readonly<Record<DecimalMark, Decimal | undefined>>;
}

/** The readings of a text, or `undefined` if it has none. */
export function parseNumber(text: string): WrittenNumber | undefined {
  const match = text.length <= MAX_LENGTH && PARTS.exec(text);
  if (!match) return undefined;
  const [, before, body, exponent, after] = match;
  const around = `${before}0${after}`;
  const unit = UNIT.exec(around)?.[0] ?? '';
  const sign = SIGNS[around.replace(unit, '').replace(/\s/g, '')];
  if (sign === undefined) return undefined;

  const readings = {
    '.': readingOf(sign, body, exponent, '.'),
    ',': readingOf(sign, body, exponent, ','),
  };
  const hasMark = body.includes('.') || body.includes(',');
  return readings['.'] || readings[','] ? { unit, hasMark, readings } : undefined;
}

function readingOf(
  sign: string,
  body: string,
  exponent: string | undefined,
  mark: DecimalMark,
): Decimal | undefined {
  const at = body.indexOf(mark);
  const [whole, fraction] = at < 0 ? [body, ''] : [body.slice(0, at), body.slice(at + 1)];
  if (/\D/.test(fraction)) return undefined;
  // No one sets off thousands before an exponent, so 1.200e3 has one reading.
  const isGrouped = /\D/.test(whole);
  if (isGrouped && !(GROUPED.test(whole) && (exponent === undefined || at >= 0))) return undefined;

  const power = exponent === undefined ? 0 : Number(exponent.replace('−', '-'));
  return {
    sign,
    digits: (isGrouped ? whole.replace(/\D/g, '') : whole) + fraction,
    exponent: Math.max(-MAX_EXPONENT, Math.min(power, MAX_EXPONENT)) - fraction.length,
  };
}

/** The nearest double to a decimal, with its point moved `places` to the left. */
export function toDouble({ sign, digits, exponent }: Decimal, places = 0): number {
  return Number(`${sign}${digits}e${exponent - places}`);
}

export function isWhole({ digits, exponent }: Decimal): boolean {
  return exponent >= 0 || !/[1-9]/.test(digits.slice(exponent));
}
