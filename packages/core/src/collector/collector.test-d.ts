import { expectTypeOf } from 'expect-type';
import { collect, Collector } from '@foldwise/core';
import type { AnyCollector, CallableCollector, Characteristic } from '@foldwise/core';

// With no finisher, the result is the state.
const length = Collector.of({
  supplier: () => 0,
  accumulator: (state, word: string) => state + word.length,
  combiner: (left, right) => left + right,
});
expectTypeOf(length).toEqualTypeOf<CallableCollector<string, number>>();
expectTypeOf(length(['a'])).toEqualTypeOf<number>();
expectTypeOf([['a'], ['b']].map(length)).toEqualTypeOf<number[]>();
expectTypeOf(length.characteristics).toEqualTypeOf<ReadonlySet<Characteristic>>();

// @ts-expect-error -- the result is the state, whatever is expected of it
export const text: string = collect(
  [1],
  Collector.of({ supplier: () => 0, accumulator: (n, x: number) => n + x }),
);

// The supplier alone types the state for every other member.
const mean = Collector.of({
  supplier: () => ({ sum: 0, count: 0 }),
  accumulator: ({ sum, count }, item: number) => ({ sum: sum + item, count: count + 1 }),
  finisher: ({ sum, count }) => (count > 0 ? sum / count : undefined),
  isDone: ({ sum }) => Number.isNaN(sum),
  codec: { encode: ({ sum, count }) => [sum, count], decode: () => ({ sum: 0, count: 0 }) },
  characteristics: ['UNORDERED'],
});
expectTypeOf(mean).toEqualTypeOf<CallableCollector<number, number | undefined>>();

// Written in place, it gets the item's type from the source.
const inPlace = collect(
  ['a'],
  Collector.of({ supplier: () => 0, accumulator: (state, word) => state + word.length }),
);
expectTypeOf(inPlace).toEqualTypeOf<number>();

// A class may implement the interface.
class Longest implements Collector<string, string, number> {
  readonly characteristics = new Set<Characteristic>();
  supplier() {
    return '';
  }
  accumulator(state: string, word: string) {
    return this.combiner(state, word);
  }
  combiner(left: string, right: string) {
    return right.length > left.length ? right : left;
  }
  finisher(state: string) {
    return state.length;
  }
}
expectTypeOf(collect(['a'], new Longest())).toEqualTypeOf<number>();
expectTypeOf(Collector.of(new Longest())).toEqualTypeOf<CallableCollector<string, number>>();

// A spread wraps any downstream.
function parsing<R>(downstream: AnyCollector<number, R>) {
  const inner = Collector.of(downstream);
  return Collector.of({
    ...inner,
    accumulator: (state, text: string) => inner.accumulator(state, Number(text)),
  });
}
expectTypeOf(parsing(mean)).toEqualTypeOf<CallableCollector<string, number | undefined>>();

// A collector of wider items, or with a narrower result, will do.
expectTypeOf<CallableCollector<unknown, 1>>().toExtend<AnyCollector<string, number>>();
expectTypeOf<CallableCollector<'a', number>>().not.toExtend<AnyCollector<string, number>>();

const supplier = (): number[] => [];
const accumulator = (state: number[], item: number) => [...state, item];

// @ts-expect-error -- the accumulator forgets to return the state
Collector.of({ supplier, accumulator: (state, item: number) => void state.push(item) });
// @ts-expect-error -- push returns the length, not the state
Collector.of({ supplier, accumulator: (state, item: number) => state.push(item) });
// @ts-expect-error -- the combiner forgets to return the state
Collector.of({ supplier, accumulator, combiner: (left, right) => void left.push(...right) });
// @ts-expect-error -- an accumulator cannot wait
Collector.of({ supplier, accumulator: async (state, item: number) => [...state, item] });
// @ts-expect-error -- there is no such characteristic
Collector.of({ supplier, accumulator, characteristics: ['ORDERED'] });
// @ts-expect-error -- a codec needs both directions
Collector.of({ supplier, accumulator, codec: { encode: String } });
// @ts-expect-error -- there is no supplier
Collector.of({ accumulator });
// @ts-expect-error -- the items are not strings
length([1]);
// @ts-expect-error -- members are read-only
length.supplier = () => 1;
