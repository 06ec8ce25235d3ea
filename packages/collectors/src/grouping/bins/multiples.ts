// Edges on the multiples of a width, as a person would write them. In doubles 3 * 0.1 is above 0.3,
// and 0.3 / 0.1 is below 3. So the width is taken as the decimal that it prints as.

/** Up to this exponent, a double holds a power of ten exactly. */
const EXACT_POWERS = 22;
/** A quotient is off by less than this part of itself: a few roundings of 2^-53 each. */
const DOUBT = 8.881784197001252e-16; // 2^-50

/** Edge `k` is the double nearest to `k` widths, and a value is placed by comparing it with them. */
export function multiplesOf(width: number): {
  binOf: (value: number) => number;
  edge: (k: number) => number;
} {
  const { digits, exponent } = decimalOf(width);
  const units = Number(digits);
  const power = Number(`1e${Math.abs(exponent)}`);

  function edge(k: number): number {
    const multiple = k * units;
    if (!Number.isSafeInteger(multiple) || Math.abs(exponent) > EXACT_POWERS) {
      return Number(`${BigInt(k) * digits}e${exponent}`);
    }
    // Both operands are exact, so this too is rounded only once.
    return exponent < 0 ? multiple / power : multiple * power;
  }

  function binOf(value: number): number {
    const quotient = value / width;
    let k = Math.floor(quotient);
    const doubt = Math.abs(quotient) * DOUBT;
    if (quotient - k > doubt && k + 1 - quotient > doubt) return k;
    while (Number.isSafeInteger(k)) {
      if (value < edge(k)) k--;
      else if (value >= edge(k + 1)) k++;
      else return k;
    }
    throw edgesCoincide(value);
  }

  return { binOf, edge };
}

export function edgesCoincide(value: number): RangeError {
  return new RangeError(
    `binning: edges coincide near ${value}, where numbers lie further apart than the width. ` +
      'Use a greater width, or subtract an origin from the values.',
  );
}

/** The shortest `digits` for which `digits` times ten to the `exponent` reads as `x`. */
function decimalOf(x: number): { digits: bigint; exponent: number } {
  const [mantissa, exponent] = x.toExponential().split('e');
  const digits = mantissa.replace('.', '');
  return { digits: BigInt(digits), exponent: Number(exponent) - (digits.length - 1) };
}
