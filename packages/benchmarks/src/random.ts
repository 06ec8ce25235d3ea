const MODULUS = 2 ** 31 - 1;

export interface Random {
  /** A number between 0 and 1. */
  readonly random: () => number;
  /** An integer from 0, below `limit`. */
  readonly below: (limit: number) => number;
}

/** Park and Miller's generator, from one seed, so that every run has the same data. */
export function seededRandom(): Random {
  let seed = 1;
  const random = (): number => (seed = (seed * 48271) % MODULUS) / MODULUS;
  return { random, below: (limit) => Math.floor(random() * limit) };
}
