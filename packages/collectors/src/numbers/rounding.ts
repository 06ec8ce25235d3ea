// What an operation on doubles loses to rounding is itself a double, and can be had exactly.

/** What `sum`, which is `a + b` rounded, lacks (Knuth's TwoSum). */
export function sumError(a: number, b: number, sum: number): number {
  const roundedB = sum - a;
  return a - (sum - roundedB) + (b - roundedB);
}

/** What `product`, which is `a * b` rounded, lacks (Dekker), barring overflow and underflow. */
export function productError(a: number, b: number, product: number): number {
  const highA = upperHalf(a);
  const highB = upperHalf(b);
  const lowA = a - highA;
  const lowB = b - highB;
  return highA * highB - product + highA * lowB + lowA * highB + lowA * lowB;
}

/** The first 26 bits, so that the product of two halves needs no rounding (Veltkamp). */
function upperHalf(x: number): number {
  const scaled = x * (2 ** 27 + 1);
  return scaled - (scaled - x);
}
