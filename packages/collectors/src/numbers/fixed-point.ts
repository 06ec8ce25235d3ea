// Every finite double is a whole number of the smallest one, 2^-1074. As bigints in that unit,
// doubles add with no rounding and no overflow.

const UNIT_EXPONENT = -1074;

export function toFixedPoint(x: number): bigint {
  const [bits] = new BigUint64Array(Float64Array.of(Math.abs(x)).buffer);
  const exponent = bits >> 52n;
  const fraction = BigInt.asUintN(52, bits);
  const units = exponent === 0n ? fraction : (fraction | (1n << 52n)) << (exponent - 1n);
  return x < 0 ? -units : units;
}

/** The nearest double, ties to even. */
export function fromFixedPoint(units: bigint): number {
  if (units < 0n) return -fromFixedPoint(-units);
  // `Number` rounds the top 64 bits or so. One more set bit stands for any that were cut off.
  const shift = Math.max(0, 4 * units.toString(16).length - 64);
  const sticky = BigInt.asUintN(shift, units) === 0n ? 0n : 1n;
  return Number((units >> BigInt(shift)) | sticky) * 2 ** (shift + UNIT_EXPONENT);
}
