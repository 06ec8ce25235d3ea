import { expectTypeOf } from 'expect-type';
import { collect, distinctCount, duplicates, mode, singletons } from 'foldwise';

expectTypeOf(collect(['a'], singletons())).toEqualTypeOf<string[]>();
expectTypeOf(
  collect(
    ['a'],
    duplicates((word) => word.length),
  ),
).toEqualTypeOf<string[]>();
expectTypeOf(
  collect(
    ['a'],
    distinctCount((word) => word.length),
  ),
).toEqualTypeOf<number>();
expectTypeOf(collect(['a'], mode())).toEqualTypeOf<string | undefined>();
expectTypeOf(
  collect(
    ['a'],
    mode((word) => word.length),
  ),
).toEqualTypeOf<number | undefined>();
