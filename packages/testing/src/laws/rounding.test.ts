import { Collector } from '@foldwise/core';
import { add, list, sum } from '../../test/homemade.js';
import { accepts, rejects } from '../../test/rejects.js';
import { checkCollector } from '../index.js';

const ROUNDING = /cause: floating-point rounding[^]*equals: \(a, b\) =>/;
const CANCELLING = [0.1, 0.2, -0.3];
const multiply = (a, b) => a * b;
const product = { supplier: () => 1, accumulator: multiply, combiner: multiply };

const averaging = (weigh) => ({
  supplier: () => ({ n: 0, mean: 0 }),
  accumulator: ({ n, mean }, item) => ({ n: n + 1, mean: mean + (item - mean) / (n + 1) }),
  combiner: (a, b) => (a.n && b.n ? { n: a.n + b.n, mean: weigh(a, b) } : a.n ? a : b),
  finisher: ({ mean }) => mean,
});
const mean = averaging((a, b) => (a.mean * a.n + b.mean * b.n) / (a.n + b.n));
const meanOfMeans = averaging((a, b) => (a.mean + b.mean) / 2);

describe('rounding is blamed', () => {
  for (const [title, spec, items] of [
    ['a sum that cancels', sum, CANCELLING],
    ['a sum of tiny numbers', sum, [1e-21, 2e-21, -3e-21]],
    ['a sum that swallows small numbers', sum, [1e100, 1, -1e100]],
    ['a sum of unsafe integers', sum, [2 ** 53, 1]],
    ['a product', product, [0.1, 0.7, 1.3]],
    ['a mean', mean, CANCELLING],
    ['a field of the result', { ...sum, finisher: (total) => ({ total }) }, CANCELLING],
    ['a result that magnifies it', { ...sum, finisher: (total) => total > 0.6 }, [0.1, 0.2, 0.3]],
  ]) {
    rejects(`in ${title}`, spec, 'split', ROUNDING, { items });
  }
  const items = CANCELLING;
  const oracle = (all) => all.reduceRight(add, 0);
  rejects('against an oracle', sum, 'oracle', ROUNDING, { items, oracle });
  const claiming = { ...sum, combiner: undefined, characteristics: ['UNORDERED'] };
  rejects('in another order', claiming, 'UNORDERED', ROUNDING, { items });
  rejects('as an overflow', sum, 'split', /overflows/, { items: [1e308, -1e308] });

  const advice = 'Object.is(a, b) || Math.abs(a - b) < 1e-9 * Math.max(0.3, Math.abs(b))';
  const equals = (a, b) => Object.is(a, b) || Math.abs(a - b) < 1e-9 * Math.max(0.3, Math.abs(b));
  test('with an equals at the scale of the items', () => {
    expect(checkCollector(Collector.of(sum), { items, seed: 1 }).message).toContain(advice);
  });
  accepts('a sum with that equals', sum, { items, equals });
});

describe('rounding is not blamed', () => {
  const swapped = { ...list, combiner: (left, right) => [...right, ...left] };
  for (const [title, spec, items, text] of [
    ['a lost side', { ...sum, combiner: (left) => left }, [1e-20, 2e-20], /ignores right/],
    ['swapped items that are close', swapped, [0.3, 0.1 + 0.2], /right before left/],
    ['a mean of means', meanOfMeans, CANCELLING, /cause: the combiner/],
    ['alone, where items are close', meanOfMeans, [1.7e12, 1.7e12 + 1], /either.*well apart/],
  ]) {
    rejects(`for ${title}`, spec, 'split', text, { items });
  }
  const codec = { encode: (total) => total.toPrecision(15), decode: Number };
  const lossy = { ...sum, combiner: undefined, codec };
  rejects('for a codec that drops digits', lossy, 'codec', /cause: encode/, { items: [0.1, 0.2] });
});
