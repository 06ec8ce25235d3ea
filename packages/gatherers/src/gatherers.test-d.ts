import { expectTypeOf } from 'expect-type';
import {
  averaging,
  type CallableGatherer,
  collect,
  counting,
  first,
  Gatherer,
  gathering,
  groupingBy,
  mapping,
  maxBy,
  running,
  summing,
  teeing,
  windowBy,
  windowFixed,
  windowSliding,
} from 'foldwise';

interface Day {
  city: string;
  high: number;
}
declare const days: Day[];

expectTypeOf(collect(days, gathering(windowFixed(2)))).toEqualTypeOf<Day[][]>();
expectTypeOf(collect(days, gathering(windowFixed(2), first()))).toEqualTypeOf<Day[] | undefined>();
expectTypeOf(collect(days, gathering(running(summing((day) => day.high))))).toEqualTypeOf<
  number[]
>();
expectTypeOf(collect(days, gathering(windowBy((day) => day.city)))).toEqualTypeOf<
  [string, Day[]][]
>();
expectTypeOf(
  collect(
    days,
    groupingBy(
      (day) => day.city,
      gathering(
        windowSliding(
          7,
          averaging((day) => day.high),
        ),
      ),
    ),
  ),
).toEqualTypeOf<Map<string, (number | undefined)[]>>();
expectTypeOf(
  collect(
    days,
    gathering(
      windowBy((day) => day.city, teeing({ days: counting(), hottest: maxBy((day) => day.high) })),
      mapping(([city, { hottest }]) => ({ city, hottest })),
    ),
  ),
).toEqualTypeOf<{ city: string; hottest: Day | undefined }[]>();
expectTypeOf(
  collect(days, gathering(windowFixed(2), gathering(running(summing((pair) => pair[0].high))))),
).toEqualTypeOf<number[]>();

const lengths = Gatherer.of({
  initializer: () => 0,
  integrator(total, word: string, push: (total: number) => boolean) {
    push(total + word.length);
    return total + word.length;
  },
  finisher: (total, push) => push(total),
  isDone: (total) => total > 9,
});
expectTypeOf(lengths).toEqualTypeOf<CallableGatherer<string, number>>();
expectTypeOf(lengths(['a'])).toEqualTypeOf<Iterable<number>>();

// @ts-expect-error -- the integrator returns no state
Gatherer.of({ initializer: () => 0, integrator() {} });
// @ts-expect-error -- the integrator is async
Gatherer.of({ initializer: () => 0, integrator: async (state) => state });
// @ts-expect-error -- a collector is no gatherer
gathering(counting());
// @ts-expect-error -- a gatherer is no collector
collect(days, windowFixed(2));
// @ts-expect-error -- days are not words
collect(days, gathering(lengths));

// A gatherer that is built on its own takes the item's type from its collector.
expectTypeOf(
  windowFixed(
    7,
    summing((day: Day) => day.high),
  ),
).toEqualTypeOf<CallableGatherer<Day, number>>();
expectTypeOf(
  windowSliding(
    7,
    maxBy((day: Day) => day.high),
  ),
).toEqualTypeOf<CallableGatherer<Day, Day | undefined>>();
expectTypeOf(collect(days, gathering(windowFixed(7, first())))).toEqualTypeOf<
  (Day | undefined)[]
>();
expectTypeOf(
  collect(
    days,
    gathering(windowSliding(7, teeing({ days: counting(), hottest: maxBy((day) => day.high) }))),
  ),
).toEqualTypeOf<{ days: number; hottest: Day | undefined }[]>();
expectTypeOf(collect([1], gathering(windowSliding(7, summing())))).toEqualTypeOf<number[]>();
// @ts-expect-error -- days are not numbers
collect(days, gathering(windowFixed(7, summing())));
