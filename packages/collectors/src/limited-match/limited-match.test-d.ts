import { expectTypeOf } from 'expect-type';
import { collect, descending, extractFirst, limitedMatch, limitedPerKey } from 'foldwise';

type Car = { colour: string; age: number };
declare const cars: Car[];

expectTypeOf(
  collect(
    cars,
    limitedMatch((car) => car.colour === 'red', 2),
  ),
).toEqualTypeOf<Car[]>();
expectTypeOf(
  collect(
    cars,
    limitedMatch((car) => car.age > 2, 2, { keep: 'greatest', by: (car) => car.age }),
  ),
).toEqualTypeOf<Car[]>();
expectTypeOf(
  collect(
    cars,
    limitedPerKey((car) => car.colour, 1, { keep: 'least', by: descending((car) => car.age) }),
  ),
).toEqualTypeOf<Car[]>();
expectTypeOf(
  collect(
    cars,
    extractFirst((car) => car.age > 2),
  ),
).toEqualTypeOf<{ found: Car | undefined; rest: Car[] }>();

// prettier-ignore
// @ts-expect-error -- no such mode
collect(cars, limitedMatch((car) => car.age > 2, 2, { keep: 'oldest' }));
