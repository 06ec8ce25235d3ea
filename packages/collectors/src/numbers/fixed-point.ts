// Every finite double is a whole number of the smallest one, 2^-1074. As bigints in that unit,
// doubles add with no rounding and no overflow.

const UNIT_BITS = 1074;

export function toFixedPoint(x: number | bigint): bigint {
  if (typeof x === 'bigint') return x << BigInt(UNIT_BITS);
  const [bits] = new BigUint64Array(Float64Array.of(Math.abs(x)).buffer);
  const exponent = bits >> 52n;
  const fraction = BigInt.asUintN(52, bits);
  const units = exponent === 0n ? fraction : (fraction | (1n << 52n)) << (exponent - 1n);
  return x < 0 ? -units : units;
}

/** The double that is nearest to `units` over `divisor`, ties to even. */
export function fromFixedPoint(units: bigint, divisor: bigint): number {
  if (units < 0n) return -fromFixedPoint(-units, divisor);
  // Doubles of this size lie 2^shift units apart, so the answer is a whole number of such steps.
  const shift = Math.max(0, (units / divisor).toString(2).length - 53);
  const step = divisor << BigInt(shift);
  const steps = units / step;
  const excess = 2n * (units % step) - step;
  const isUp = excess > 0n || (excess === 0n && steps % 2n === 1n);
  return Number(isUp ? steps + 1n : steps) * 2 ** (shift - UNIT_BITS);
}
