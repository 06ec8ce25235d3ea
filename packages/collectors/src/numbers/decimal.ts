// Exact decimals, as far as a sum needs them: reading, adding and writing.

/** The number `units / 10 ** scale`. The scale is its count of decimals, so 1.50 has 2. */
export interface Decimal {
  readonly units: bigint;
  readonly scale: number;
}

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

export function isDecimal(text: string): boolean {
  return DECIMAL.test(text);
}

/** Gives `undefined` for text that is no decimal, or that has over `maxDigits` when written out. */
export function parseDecimal(text: string, maxDigits: number): Decimal | undefined {
  const match = DECIMAL.exec(text);
  if (!match) return undefined;
  const [, sign, whole, fraction = '', exponent = 0] = match;
  const digits = (whole + fraction).replace(/^0+/, '');
  const shift = Number(exponent) - fraction.length;
  const scale = Math.max(0, -shift);
  const zeros = digits ? Math.max(0, shift) : 0;
  if (Math.max(digits.length + zeros, scale + 1) > maxDigits) return undefined;
  return { units: BigInt(`${sign}0${digits}${'0'.repeat(zeros)}`), scale };
}

export function addDecimals(a: Decimal, b: Decimal): Decimal {
  if (a.scale < b.scale) return addDecimals(b, a);
  return { units: a.units + b.units * 10n ** BigInt(a.scale - b.scale), scale: a.scale };
}

/** Plain digits, with no exponent. */
export function formatDecimal({ units, scale }: Decimal): string {
  const digits = String(units < 0n ? -units : units).padStart(scale + 1, '0');
  const point = digits.length - scale;
  return `${units < 0n ? '-' : ''}${digits.slice(0, point)}${scale ? '.' : ''}${digits.slice(point)}`;
}
