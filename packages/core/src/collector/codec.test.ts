import { findNotPlain } from '@foldwise/checks';
import { Collector } from '@foldwise/core';
import { decodeState, encodeState, sideBySide } from '@foldwise/core/internal';
import { count } from '../../test/collectors.js';

class Total {
  constructor(cents) {
    this.cents = cents;
  }
  plus(cents) {
    return new Total(this.cents + cents);
  }
}

const total = Collector.of({
  supplier: () => new Total(0),
  accumulator: (state, cents) => state.plus(cents),
  combiner: (left, right) => left.plus(right.cents),
  finisher: (state) => state.cents,
  codec: { encode: (state) => state.cents, decode: (cents) => new Total(cents) },
});

test('a state with no codec travels as it is', () => {
  const state = { n: 1 };
  expect(encodeState(count, state)).toBe(state);
  expect(decodeState(count, state)).toBe(state);
});

test.each([
  ['a collector', total, 12],
  ['a wrapper', Collector.of({ ...total, finisher: (state) => state.cents / 100 }), 0.12],
  ['branches side by side', sideBySide([count, total]), [2, 12]],
])('the state of %s travels as plain data, and takes more items after', (_, collector, result) => {
  const data = encodeState(collector, collector.accumulator(collector.supplier(), 5));
  expect(findNotPlain(data)).toBeUndefined();
  const state = decodeState(collector, structuredClone(data));
  expect(collector.finisher(collector.accumulator(state, 7))).toEqual(result);
});

test('a run on one thread never calls the codec', () => {
  const codec = { encode: jest.fn(), decode: jest.fn() };
  expect(Collector.of({ ...total, codec })([5, 7])).toBe(12);
  expect([codec.encode.mock.calls, codec.decode.mock.calls]).toEqual([[], []]);
});
