// HyperLogLog. A hash's low bits choose a register, which keeps the longest run of zeros that such
// a hash has begun with, plus one. A run of k zeros takes about 2^k different keys to turn up.

/** A hash's top 32 bits begin with 32 zeros at most. */
const MAX_RANK = 33;

export function register(registers: Uint8Array, hash: number): Uint8Array {
  const index = hash & (registers.length - 1);
  const rank = Math.clz32(hash / 0x100000) + 1;
  if (rank > registers[index]) registers[index] = rank;
  return registers;
}

export function mergeRegisters(left: Uint8Array, right: Uint8Array): Uint8Array {
  return left.map((rank, index) => Math.max(rank, right[index]));
}

/**
 * How many keys there were, by the estimator of Otmar Ertl's "New cardinality estimation algorithms
 * for HyperLogLog sketches". His term for full registers is left out: one fills after 2^32 keys.
 */
export function estimate(registers: Uint8Array): number {
  const size = registers.length;
  const withRank = new Uint32Array(MAX_RANK + 1);
  for (const rank of registers) withRank[rank]++;
  let sum = 0;
  for (let rank = MAX_RANK; rank > 0; rank--) sum = (sum + withRank[rank]) / 2;
  sum += size * sigma(withRank[0] / size);
  // Flajolet's constant, whose second factor takes out the bias of having few registers.
  const alpha = 1 / (2 * Math.LN2 * (1 + 1.079 / size));
  return (alpha * size * size) / sum;
}

/** x + x^2 + 2x^4 + 4x^8 + ..., which stands in for the share x of registers that are empty. */
function sigma(x: number): number {
  let sum = x;
  for (let weight = 1, before = 0; sum > before; weight *= 2) {
    before = sum;
    x *= x;
    sum += x * weight;
  }
  return sum;
}
