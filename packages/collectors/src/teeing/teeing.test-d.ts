import { expectTypeOf } from 'expect-type';
import {
  type AnyCollector,
  averaging,
  collect,
  counting,
  filtering,
  first,
  greatest,
  groupingBy,
  groupingToRows,
  head,
  mapping,
  otherwise,
  routing,
  summing,
  teeing,
  toArray,
} from 'foldwise';

type City = { name: string; country: string; people: number };
declare const cities: City[];

expectTypeOf(
  collect(
    cities,
    groupingBy(
      (city) => city.country,
      teeing({
        count: counting(),
        people: summing((city) => city.people),
        top: greatest(5, (city) => city.people),
      }),
    ),
  ),
).toEqualTypeOf<Map<string, { count: number; people: number; top: City[] }>>();

expectTypeOf(
  collect(cities, teeing([counting(), first(), mapping((city) => city.name)])),
).toEqualTypeOf<[number, City | undefined, string[]]>();
expectTypeOf(
  collect(
    cities,
    teeing(head(2), counting(), (sample, count) => ({ sample, count })),
  ),
).toEqualTypeOf<{ sample: City[]; count: number }>();
expectTypeOf(
  collect(
    [1, 2],
    teeing(summing(), toArray(), (sum, all) => all.map((n) => n / sum)),
  ),
).toEqualTypeOf<number[]>();
expectTypeOf(collect([1, 2], teeing({ sum: summing(), all: toArray() }))).toEqualTypeOf<{
  sum: number;
  all: number[];
}>();
expectTypeOf(
  collect(
    cities,
    filtering(
      (city) => city.people > 0,
      teeing({
        names: mapping((city) => city.name, teeing([first(), toArray()])),
        inner: teeing({ mean: averaging((city) => city.people) }),
      }),
    ),
  ),
).toEqualTypeOf<{ names: [string | undefined, string[]]; inner: { mean: number | undefined } }>();

// As many branches as there are at run time.
expectTypeOf(collect([1, 2], teeing([1, 2].map((n) => head<number>(n))))).toEqualTypeOf<
  number[][]
>();

// Kept in a variable, a tee takes the items that all its branches take.
const record = teeing({ count: counting(), people: summing((city: City) => city.people) });
const tuple = teeing([counting(), summing((city: City) => city.people)]);
expectTypeOf(collect(cities, record)).toEqualTypeOf<{ count: number; people: number }>();
expectTypeOf(
  collect(
    cities,
    groupingBy((city) => city.name, tuple),
  ),
).toEqualTypeOf<Map<string, [number, number]>>();
// @ts-expect-error -- the items are not cities
collect([1], record);
// @ts-expect-error -- nor here
collect([1], tuple);
// @ts-expect-error -- cities are not numbers
collect(cities, teeing({ sum: summing() }));
// @ts-expect-error -- the factory was not called
collect(cities, teeing({ count: counting }));
// @ts-expect-error -- two collectors need a merge
teeing(counting(), counting());

// A stored branch of a wider item does not widen its neighbour.
const count = counting();
expectTypeOf(
  collect(
    cities,
    teeing(count, toArray(), (_, all) => all),
  ),
).toEqualTypeOf<City[]>();
const mean = teeing(
  summing((city: City) => city.people),
  count,
  (sum, n) => sum / n,
);
expectTypeOf(mean(cities)).toEqualTypeOf<number>();

// A result that is destructured or annotated leaves the callbacks typed, whatever the source.
const { people } = collect(
  cities.filter((city) => city.people > 0),
  teeing({ people: summing((city) => city.people) }),
);
const [, names] = collect(
  cities.map((city) => city),
  teeing([counting(), mapping((city) => city.name)]),
);
const { all } = collect(
  cities.map((city) => city),
  routing({ all: otherwise(mapping((city) => city.name)) }),
);
expectTypeOf({ people, names, all }).toEqualTypeOf<{
  people: number;
  names: string[];
  all: string[];
}>();
export const annotated: Map<string, { people: number }> = collect(
  cities,
  groupingBy((city) => city.country, teeing({ people: summing((city) => city.people) })),
);
export const rows: { country: string; people: number }[] = collect(
  cities.map((city) => city),
  groupingToRows({ country: (city) => city.country }, { people: summing((city) => city.people) }),
);

// So does a generic caller.
export function withCount<T, R>(
  items: T[],
  inner: AnyCollector<T, R>,
): { n: number; all: T[]; inner: R } {
  return collect(items, teeing({ n: counting(), all: toArray(), inner }));
}
export function keyed<T, K>(items: T[], key: (item: T) => K): { key: K; all: T[] }[] {
  return collect(items, groupingToRows({ key }, { all: toArray() }));
}
export function anyTee<C extends Record<string, AnyCollector<City, unknown>>>(
  branches: C,
): { [K in keyof C]: unknown } {
  return collect(cities, teeing(branches));
}
