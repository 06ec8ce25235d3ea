// A spread or a proxy of a collector keeps what was true of its origin only as far as it keeps
// the members.

import {
  collect,
  Collector,
  collectPartitions,
  counting,
  groupingBy,
  head,
  summing,
  toArray,
} from 'foldwise';
import { flagsOf } from '../../test/collectors.js';
import { range } from '../../test/sources.js';
import { shapeOf } from '../../test/shape-of.js';

describe('a new finisher runs', () => {
  const list = toArray();
  const finisher = (items) => items.length;

  test.each([
    ['kept', list.characteristics],
    ['copied into an array', [...list.characteristics, 'UNORDERED']],
    ['copied into a Set', new Set(list.characteristics)],
  ])('with the characteristics %s', (_, characteristics) => {
    const length = Collector.of({ ...list, finisher, characteristics });
    expect(collect([3, 1], length)).toBe(2);
    expect(collect([3, 1], { ...list, finisher, characteristics })).toBe(2);
    expect(collect([3, 1], groupingBy(Boolean, length)).get(true)).toBe(2);
  });

  test('when it is assigned to the collector itself', () => {
    expect(collect([3, 1], Object.assign(toArray(), { finisher }))).toBe(2);
  });

  test('in an object that inherits from the collector', () => {
    expect(collect([3, 1], Object.assign(Object.create(list), { finisher }))).toBe(2);
  });
});

describe('a new combiner', () => {
  const spec = { supplier: () => 0, accumulator: (sum, n) => sum + n };
  const combiner = (left, right) => left + right;

  test('lets a collector that had none be split', async () => {
    const sum = Collector.of({ ...Collector.of(spec), combiner });
    expect(flagsOf(sum)).toEqual(['IDENTITY_FINISH']);
    expect(await collectPartitions([[1, 2], [3]], sum)).toBe(6);
  });

  test('leaves SEQUENTIAL where that was declared beside a combiner', () => {
    const declared = Collector.of({ ...spec, combiner, characteristics: ['SEQUENTIAL'] });
    expect(flagsOf(Collector.of({ ...declared, combiner }))).toContain('SEQUENTIAL');
  });
});

describe('a proxy', () => {
  const evenOnly = {
    apply: (add, _, [state, n]) => (n % 2 === 0 ? add(state, n) : state),
  };

  test.each([2048, 2050])('around an accumulator is obeyed on %i items', (length) => {
    const count = counting();
    const even = { ...count, accumulator: new Proxy(count.accumulator, evenOnly) };
    expect(collect(range(length), even)).toBe(length / 2);
    expect(collect(range(length), groupingBy(Number.isInteger, even)).get(true)).toBe(length / 2);
  });

  test('around a whole collector is obeyed', () => {
    const even = new Proxy(counting(), {
      get: (count, name) =>
        name === 'accumulator' ? new Proxy(count.accumulator, evenOnly) : count[name],
    });
    expect(collect(range(2050), even)).toBe(1025);
  });
});

describe('the shape of a spread', () => {
  test('is that of its origin while it keeps the supplier and the codec', () => {
    const sum = summing();
    expect(shapeOf({ ...sum, finisher: String })).toEqual(shapeOf(sum));
    expect(shapeOf(Collector.of({ ...Collector.of(head(2)) }))).toEqual(shapeOf(head(2)));
  });

  test('is custom once either is replaced', () => {
    const codec = { encode: String, decode: Number };
    expect(shapeOf({ ...summing(), codec })).toEqual({ factory: 'custom' });
    expect(shapeOf({ ...head(2), supplier: () => [] })).toEqual({ factory: 'custom' });
  });
});

test('a codec that only gave a stored form goes with the state that it was for', () => {
  const sum = summing();
  const boxed = Collector.of({
    ...sum,
    supplier: () => ({ inner: sum.supplier() }),
    accumulator: (box, n) => ({ inner: sum.accumulator(box.inner, n) }),
    finisher: (box) => sum.finisher(box.inner),
  });
  expect(boxed.codec).toBeUndefined();
  const state = boxed.accumulator(boxed.supplier(), 0.5);
  expect(boxed.finisher(structuredClone(state))).toBe(0.5);
});
