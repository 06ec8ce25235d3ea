import Big from 'big.js';
import fc from 'fast-check';
import { accumulate, collect, summingDecimal } from 'foldwise';
import { merging, saving } from 'foldwise/saved';
import { itself } from '../../test/plain.js';
import { expectEverywhere, inParts } from '../../test/runs.js';

const asText = summingDecimal(itself, { as: 'string' });

const digits = (maxLength) =>
  fc.string({ unit: fc.constantFrom(...'0123456789'), minLength: 1, maxLength, size: 'max' });
const text = (whole, fraction) =>
  fc
    .tuple(fc.constantFrom('', '-'), digits(whole), fc.option(digits(fraction)))
    .map(([sign, a, b]) => `${sign}${a}${b ? `.${b}` : ''}`);

/** big.js drops zeros at the end, which a plain string keeps. */
const decimalsOf = (value) =>
  ((typeof value === 'string' ? value : Big(String(value)).toFixed()).split('.')[1] ?? '').length;

test.each([
  ['prices', [text(5, 2), text(5, 2).map(Number)]],
  [
    'values near the limit of a double',
    [text(15, 2), text(13, 4).map(Number), text(2, 16).map(Number), fc.maxSafeInteger()],
  ],
  ['any values', [text(30, 30), fc.double({ noNaN: true, noDefaultInfinity: true }), fc.bigInt()]],
])('the sum of %s is that of big.js, in any split', (_, kinds) => {
  fc.assert(
    fc.property(
      fc.array(fc.oneof(...kinds), { maxLength: 40, size: 'max' }),
      fc.nat(40),
      (values, cut) => {
        const sum = values.reduce((total, value) => total.plus(String(value)), Big(0));
        const expected = sum.toFixed(Math.max(0, ...values.map(decimalsOf)));
        expect(collect(values, asText)).toBe(expected);
        expect(inParts([values.slice(cut), values.slice(0, cut)], asText)).toBe(expected);
        expect(collect(values, summingDecimal())).toBe(Number(expected));
      },
    ),
    { seed: 1, numRuns: 200 },
  );
});

test.each([
  [[], '0'],
  [[0.1, 0.2, null, undefined], '0.3'],
  [['1.50', 2, 3n], '6.50'],
  [['-0.00', -0], '0.00'],
  [['0.05', '-0.1'], '-0.05'],
  [['+1', '.5', '5.', '-.25', '007'], '13.25'],
  [['1.50e1', '2E-3', 1e21], '1000000000000000000015.002'],
  [['0e999999999999'], '0'],
  [Array(21).fill(999_999_999_999_999), '20999999999999979'],
])('%p adds up to %p', (values, sum) => {
  expectEverywhere(values, asText, sum);
});

test('the longest values can be added and saved', () => {
  const saved = collect(['9e999', '9e999', '1e-999'], saving('id', asText));
  expect(collect([saved], merging('id', asText))).toBe(`18${'0'.repeat(999)}.${'0'.repeat(998)}1`);
});

const NO_DECIMALS = [
  '',
  ' 1',
  '1\n',
  '-',
  '.',
  '-.',
  '1..2',
  '1.2.',
  '1,200',
  '$5',
  '0x10',
  '1e',
  'NaN',
  '١',
];

test.each([
  ...NO_DECIMALS.map((value) => [value, TypeError, /must be a decimal/]),
  ...[NaN, -Infinity].map((value) => [value, RangeError, /must be a decimal/]),
  ...[true, ['1'], Big(1)].map((value) => [value, TypeError, /give its string/]),
  ...['1e1000', '1e-1000', '1e99999999999', '0e-5000', 10n ** 1000n].map((value) => [
    value,
    RangeError,
    /over 1000 digits/,
  ]),
])('bad value %# is refused, and leaves the sum as it was', (value, type, message) => {
  const run = accumulate(asText);
  run.add('1.500');
  expect(() => run.add(value)).toThrow(type);
  expect(() => run.add(value)).toThrow(message);
  expect(run.result()).toBe('1.500');
});
