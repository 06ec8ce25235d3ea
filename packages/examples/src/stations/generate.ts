import { appendFileSync, writeFileSync } from 'node:fs';

/** The readings are made up: each is a station's typical temperature, give or take 20 degrees. */
const TYPICAL = Object.entries({
  Accra: 27,
  Anchorage: 3,
  Athens: 19,
  Bangkok: 29,
  Bogotá: 14,
  'Buenos Aires': 18,
  Cairo: 22,
  'Cape Town': 17,
  Hanoi: 24,
  İzmir: 18,
  Kraków: 9,
  Lima: 19,
  Montréal: 7,
  Nairobi: 18,
  Reykjavík: 5,
  'São Paulo': 20,
  Tromsø: 3,
  Ulaanbaatar: 0,
  Wellington: 13,
  Yakutsk: -8,
});

const SPREAD_IN_TENTHS = 200;
const LINES_PER_WRITE = 2 ** 14;

/** Writes `lines` lines such as `Lima;21.4` to `path`: the same ones every time. */
export function generateStations(path: string, lines: number): void {
  // Encoding each possible line once is many times quicker than formatting every reading.
  const possible = TYPICAL.map(([station, typical]) =>
    Array.from({ length: 2 * SPREAD_IN_TENTHS + 1 }, (_, i) =>
      Buffer.from(`${station};${(typical + (i - SPREAD_IN_TENTHS) / 10).toFixed(1)}\n`),
    ),
  );
  const randomBelow = seededRandom();
  function randomLine(): Buffer {
    const readings = possible[randomBelow(possible.length)];
    return readings[randomBelow(SPREAD_IN_TENTHS + 1) + randomBelow(SPREAD_IN_TENTHS + 1)];
  }

  writeFileSync(path, '');
  for (let left = lines; left > 0; left -= LINES_PER_WRITE) {
    const batch = Array.from({ length: Math.min(left, LINES_PER_WRITE) }, randomLine);
    appendFileSync(path, Buffer.concat(batch));
  }
}

/** The Park-Miller generator. */
function seededRandom(): (limit: number) => number {
  const modulus = 2 ** 31 - 1;
  let seed = 1;
  return (limit) => {
    seed = (seed * 48_271) % modulus;
    return Math.floor((seed / modulus) * limit);
  };
}
