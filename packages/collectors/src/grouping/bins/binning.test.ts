import fc from 'fast-check';
import { binning, collect, Collector, counting, toArray } from 'foldwise';
import { expectEverywhere, range } from '../../../test/runs.js';

const itself = (item) => item;
const counts = (bins) => binning(itself, bins, counting());
const edgesOf = (values, width) =>
  collect(values, counts({ width })).map(({ from, to }) => [from, to]);

/** The double that lies `steps` further from zero. */
function neighbour(x, steps) {
  const bits = new BigInt64Array(Float64Array.of(x).buffer);
  bits[0] += BigInt(steps);
  return new Float64Array(bits.buffer)[0];
}

describe('bins between edges', () => {
  test('are half-open, with outer bins only for items that need them', () => {
    const inner = [
      { from: 0, to: 1, result: [-0] },
      { from: 1, to: 5, result: [] },
    ];
    expectEverywhere([NaN, -0, null, undefined], binning(itself, [0, 1, 5]), inner);
    expectEverywhere([5, -0, -1], binning(itself, [0, 1, 5]), [
      { from: -Infinity, to: 0, result: [-1] },
      ...inner,
      { from: 5, to: Infinity, result: [5] },
    ]);
  });

  test('exist with no items, each with a result of its own, whatever becomes of the edges', () => {
    const edges = [0, 1, 2];
    const bins = binning(itself, edges);
    edges.push(3);
    const result = collect([], bins);
    expect(result.map(({ to }) => to)).toEqual([1, 2]);
    expect(result[0].result).not.toBe(result[1].result);
  });
});

describe('bins of a width', () => {
  test.each([
    [0.3, 0.1, 0.3, 0.4],
    [0.1 + 0.2, 0.1, 0.3, 0.4],
    [0.29999999999999993, 0.1, 0.2, 0.3],
    [-0.3, 0.1, -0.3, -0.2],
    [-0, 0.1, 0, 0.1],
    [-5e-324, 10, -10, 0],
    [1, 1 / 3, 0.9999999999999999, 1.3333333333333333],
    [3e-30, 1e-30, 3e-30, 4e-30],
    [3e300, 1.5e300, 3e300, 4.5e300],
    [2 ** 53 - 1, 1, 2 ** 53 - 1, 2 ** 53],
    [Number.MAX_VALUE, 1e308, 1e308, Infinity],
  ])('put %p, by %p, from %p to %p', (value, width, from, to) => {
    expect(edgesOf([value], width)).toEqual([[from, to]]);
  });

  test('start at each multiple as it is written, and not a bit before', () => {
    const digits = fc.oneof(fc.integer({ min: 1, max: 99 }), fc.integer({ min: 1, max: 1e15 - 1 }));
    const exponents = fc.integer({ min: -40, max: 40 });
    const multiples = fc.oneof(fc.integer({ min: 2, max: 99 }), fc.integer({ min: 2, max: 1e13 }));
    const property = fc.property(digits, exponents, multiples, (digits, exponent, k) => {
      const edge = (k) => Number(`${BigInt(k) * BigInt(digits)}e${exponent}`);
      const place = (value) => edgesOf([value], edge(1))[0];
      for (const steps of [0, 1, 9]) {
        expect(place(neighbour(edge(k), steps))).toEqual([edge(k), edge(k + 1)]);
        expect(place(neighbour(edge(k), -steps - 1))).toEqual([edge(k - 1), edge(k)]);
        expect(place(neighbour(edge(-k), -steps))).toEqual([edge(-k), edge(1 - k)]);
        expect(place(neighbour(edge(-k), steps + 1))).toEqual([edge(-k - 1), edge(-k)]);
      }
    });
    fc.assert(property, { seed: 11, numRuns: 200 });
  });

  test('are none for no numbers', () => {
    expectEverywhere([null, NaN], counts({ width: 1 }), []);
  });

  test('may be a million, and one more is refused before any is made', () => {
    expect(collect([0, 999_999], counts({ width: 1 }))).toHaveLength(1_000_000);
    const supplier = jest.fn(() => 0);
    const bins = binning(itself, { width: 1 }, Collector.of({ supplier, accumulator: itself }));
    expect(() => collect([0, 1_000_000], bins)).toThrow(RangeError);
    expect(supplier).toHaveBeenCalledTimes(2);
  });
});

test('binning is unordered if its downstream is, and calls value once for an item', () => {
  const value = jest.fn(itself);
  const bins = [counting(), toArray()].map((inner) => binning(value, { width: 2 }, inner));
  expect(bins.map(({ characteristics }) => characteristics.has('UNORDERED'))).toEqual([
    true,
    false,
  ]);
  collect(range(3), bins[0]);
  expect(value.mock.calls).toEqual([[0], [1], [2]]);
});

test.each([
  [() => counts(10), TypeError, 'bins must be an array of edges or { width }, but got 10'],
  [() => counts({ size: 1 }), TypeError, 'an option must be one of width, but got "size"'],
  [() => counts({ width: '1' }), TypeError, 'but got "1"'],
  ...[0, -1, NaN, Infinity, 5e-324].map((width) => [
    () => counts({ width }),
    RangeError,
    `but got ${width}`,
  ]),
  [() => counts([1]), RangeError, 'two or more edges, but got [1]'],
  [() => counts([0, '1']), TypeError, 'an edge must be a finite number, but got "1"'],
  [() => counts([0, Infinity]), RangeError, 'an edge must be a finite number, but got Infinity'],
  [() => counts([0, 2, 2]), RangeError, 'edges must rise, but got 2 after 2'],
  [() => counts([0, 1])([-Infinity]), RangeError, 'a value must be finite, but got -Infinity'],
  [() => counts([0, 1])(['1']), TypeError, 'but got "1"'],
  [() => counts({ width: 1 })([0, 1e15]), RangeError, 'span 1000000000000001 bins'],
  [() => counts({ width: 1 })([2 ** 53]), RangeError, 'edges coincide near 9007199254740992'],
  [() => counts({ width: 1e-300 })([1e300]), RangeError, 'edges coincide near 1e+300'],
  [() => counts({ width: 0.1 })([8e14, 8e14 + 1]), RangeError, 'edges coincide near 8000'],
])('%s is refused', (run, type, message) => {
  expect(run).toThrow(type);
  expect(run).toThrow(/^binning: /);
  expect(run).toThrow(message);
});
