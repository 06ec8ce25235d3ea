import { expectTypeOf } from 'expect-type';
import {
  collect,
  comparing,
  descending,
  greatest,
  joining,
  least,
  mapping,
  maxAll,
  maxBy,
  maxIndex,
  maxOf,
  minAll,
  minBy,
  minIndex,
  minOf,
  sorting,
} from 'foldwise';

type City = { name: string; people: number; founded: Date | null };
declare const cities: City[];

// Key functions and comparators are both typed.
expectTypeOf(
  collect(
    cities,
    least(3, (city) => city.people),
  ),
).toEqualTypeOf<City[]>();
expectTypeOf(
  collect(
    cities,
    greatest(3, (a, b) => a.people - b.people),
  ),
).toEqualTypeOf<City[]>();
expectTypeOf(
  collect(
    cities,
    least(3, (city) => [city.founded, city.name]),
  ),
).toEqualTypeOf<City[]>();
expectTypeOf(collect([1, 2], greatest(1))).toEqualTypeOf<number[]>();

// Orders nest.
expectTypeOf(
  collect(
    cities,
    least(
      3,
      comparing(
        descending((city) => city.people),
        (city) => city.name,
      ),
    ),
  ),
).toEqualTypeOf<City[]>();
expectTypeOf(collect([1, 2], sorting(descending()))).toEqualTypeOf<number[]>();
expectTypeOf(
  cities.sort(
    comparing(
      (city) => city.name,
      descending((city) => city.people),
    ),
  ),
).toEqualTypeOf<City[]>();

expectTypeOf(
  collect(
    cities,
    minBy((city) => city.name),
  ),
).toEqualTypeOf<City | undefined>();
expectTypeOf(
  collect(
    cities,
    maxBy((city) => city.name),
  ),
).toEqualTypeOf<City | undefined>();
expectTypeOf(
  collect(
    cities,
    minIndex((city) => city.name),
  ),
).toEqualTypeOf<number | undefined>();
expectTypeOf(
  collect(
    cities,
    maxIndex((city) => city.name),
  ),
).toEqualTypeOf<number | undefined>();
expectTypeOf(
  collect(
    cities,
    minOf((city) => city.founded),
  ),
).toEqualTypeOf<Date | undefined>();
expectTypeOf(
  collect(
    cities,
    maxOf((city) => city.name),
  ),
).toEqualTypeOf<string | undefined>();
expectTypeOf(collect([1, null], maxOf())).toEqualTypeOf<number | undefined>();
expectTypeOf(
  collect(
    cities,
    mapping((city) => city.name, minOf()),
  ),
).toEqualTypeOf<string | undefined>();
expectTypeOf(
  collect(
    cities,
    minAll((city) => city.people),
  ),
).toEqualTypeOf<City[]>();
expectTypeOf(
  collect(
    cities,
    maxAll(
      (city) => city.people,
      mapping((city) => city.name),
    ),
  ),
).toEqualTypeOf<string[]>();
expectTypeOf(collect(['a'], maxAll(undefined, joining()))).toEqualTypeOf<string>();

// A collector kept in a variable.
const largest = greatest(3, (city: City) => city.people);
expectTypeOf(collect(cities, largest)).toEqualTypeOf<City[]>();
expectTypeOf(largest(cities)).toEqualTypeOf<City[]>();

// @ts-expect-error -- the items are not cities
collect([1, 2], largest);
// prettier-ignore
// @ts-expect-error -- an object is no sort key
collect(cities, least(3, (city) => city));
// @ts-expect-error -- nor as the item itself
collect(cities, minOf());
// prettier-ignore
// @ts-expect-error -- no such field
collect(cities, maxBy((city) => city.area));
