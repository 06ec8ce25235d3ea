import { expectTypeOf } from 'expect-type';
import {
  averaging,
  collect,
  counting,
  median,
  quantiles,
  type Regression,
  regression,
  summarizing,
  type Summary,
  summing,
  summingBigInt,
} from 'foldwise';

type Reading = { at: number; value: number | null; bytes: bigint; label: string };
declare const readings: Reading[];
declare const ps: number[];

expectTypeOf(collect(readings, counting())).toEqualTypeOf<number>();
expectTypeOf(
  collect(
    readings,
    summing((reading) => reading.value),
  ),
).toEqualTypeOf<number>();
expectTypeOf(collect([1, null, undefined], summing())).toEqualTypeOf<number>();
expectTypeOf(
  collect(
    readings,
    summingBigInt((reading) => reading.bytes),
  ),
).toEqualTypeOf<bigint>();
expectTypeOf(
  collect(
    readings,
    averaging((reading) => reading.value),
  ),
).toEqualTypeOf<number | undefined>();
expectTypeOf(
  collect(
    readings,
    summarizing((reading) => reading.value),
  ),
).toEqualTypeOf<Summary>();
expectTypeOf(
  collect(
    readings,
    median((reading) => reading.value),
  ),
).toEqualTypeOf<number | undefined>();
expectTypeOf(
  collect(
    readings,
    quantiles([0.5, 0.9], (reading) => reading.value),
  ),
).toEqualTypeOf<[number, number] | undefined>();
expectTypeOf(collect([1], quantiles(ps))).toEqualTypeOf<number[] | undefined>();
expectTypeOf(
  collect(
    readings,
    regression(
      (reading) => reading.at,
      (reading) => reading.value,
    ),
  ),
).toEqualTypeOf<Regression>();

// @ts-expect-error -- readings are not numbers
collect(readings, summing());
// prettier-ignore
// @ts-expect-error -- nor are strings
collect(readings, averaging((reading) => reading.label));
// prettier-ignore
// @ts-expect-error -- bigints have a sum of their own
collect(readings, summing((reading) => reading.bytes));
// @ts-expect-error -- and numbers are not bigints
collect([1], summingBigInt());
