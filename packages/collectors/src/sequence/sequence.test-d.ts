import { expectTypeOf } from 'expect-type';
import { collect, gaps, groupRuns } from 'foldwise';

expectTypeOf(collect([1], gaps())).toEqualTypeOf<[number, number][]>();
expectTypeOf(
  collect(
    ['N1'],
    gaps((id) => Number(id.slice(1))),
  ),
).toEqualTypeOf<[number, number][]>();
expectTypeOf(
  collect(
    ['a'],
    groupRuns((a, b) => a.length === b.length),
  ),
).toEqualTypeOf<string[][]>();

// @ts-expect-error -- strings are not integers
collect(['N1'], gaps());
