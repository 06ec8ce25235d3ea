import { approxQuantiles, collect, quantiles } from 'foldwise';
import { inParts, range, shuffled, stateOf } from '../../test/runs.js';

/** 1,025 values have a rank at each multiple of 1/1,024, so nothing is interpolated. */
const RANKS = range(1025).map((rank) => rank / 1024);
const uniform = shuffled(1025).map((i) => (i + 0.37) / 1025);

const VALUES = {
  uniform,
  skewed: uniform.map((u) => 1 / u ** 4),
  negative: uniform.map((u) => -Math.exp(20 * u)),
  'of both signs': uniform.map((u, i) => (i % 10 === 0 ? 0 : Math.tan(3 * (u - 0.5)))),
  tiny: uniform.map((u) => 2.3e-308 * (1 + 50 * u)),
  'of every size': uniform.map((u) => 10 ** (600 * u - 300)),
  'huge and infinite': uniform.map((u, i) => (-1) ** i * Number.MAX_VALUE * (0.97 + u / 25)),
  'halfway between buckets': uniform.map((_, i) => 2 ** (i % 9) * (1 + 1 / 128)),
};

test.each(Object.entries(VALUES))('each rank of values %s is within 0.8%%', (_name, values) => {
  const sorted = values.toSorted((a, b) => (a < b ? -1 : Number(a > b)));
  const found = collect(values, approxQuantiles(RANKS));
  const isClose = (x, rank) => x === sorted[rank] || Math.abs(x / sorted[rank] - 1) <= 0.008;
  expect(found.filter((x, rank) => !isClose(x, rank))).toEqual([]);
  expect([found[0], found[1024]]).toEqual([sorted[0], sorted[1024]]);
  expect(found.filter((x, rank) => x < found[rank - 1])).toEqual([]);
});

const PS = [0, 0.01, 0.333, 0.5, 0.95, 1];

test('it is exact up to 128 values, and close at each size after', () => {
  for (let length = 0; length <= 140; length++) {
    const values = VALUES.skewed.slice(0, length);
    const [found, exact] = [collect(values, approxQuantiles(PS)), collect(values, quantiles(PS))];
    if (length <= 128) expect(found).toEqual(exact);
    else found.forEach((x, i) => expect(Math.abs(x / exact[i] - 1)).toBeLessThan(0.008));
  }
});

test('any order and any cut give the same bits, on either side of the switch', () => {
  const sketch = approxQuantiles(PS);
  for (const length of [128, 129, 270]) {
    const values = VALUES['of both signs'].slice(0, length);
    const expected = collect(values.toReversed(), sketch);
    for (const cut of [0, 1, 64, 128, 129, 141, 142, length]) {
      expect(inParts([values.slice(0, cut), values.slice(cut)], sketch)).toEqual(expected);
    }
  }
});

test.each([0.1, -1234.5, 5e-324, -0, Number.MAX_VALUE, -Infinity])(
  'no result leaves the range of values that are all %p',
  (value) => {
    expect(collect(new Array(200).fill(value), approxQuantiles(PS))).toEqual(PS.map(() => value));
  },
);

test.each([3, 300])('among %i values, missing ones are skipped and a NaN spreads', (length) => {
  const sketch = approxQuantiles(PS);
  const values = range(length);
  expect(collect([null, ...values, undefined], sketch)).toEqual(collect(values, sketch));
  expect(inParts([values, [...values, NaN]], sketch)).toEqual(PS.map(() => NaN));
});

test('it holds a count for each rounded value', () => {
  const sketch = approxQuantiles(PS);
  const values = range(300).map((i) => [1.001, -3.01, 0.999][i % 3]);
  expect(sketch.codec.encode(stateOf(values, sketch))).toEqual({
    min: -3.01,
    max: 1.001,
    counts: [
      [-3, 100],
      [1, 200],
    ],
  });
});

test('bad arguments and values are named', () => {
  expect(() => approxQuantiles([95])).toThrow('approxQuantiles: each of ps must be a number from');
  expect(() => approxQuantiles('0.5')).toThrow('approxQuantiles: ps must be an array');
  expect(() => approxQuantiles([0.5], 'ms')).toThrow('approxQuantiles: value must be a function');
  expect(() => collect(['1'], approxQuantiles([0.5]))).toThrow('approxQuantiles: a value must be');
});
