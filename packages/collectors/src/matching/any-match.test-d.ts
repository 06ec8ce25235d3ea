import { expectTypeOf } from 'expect-type';
import { allMatch, anyMatch, collect, noneMatch } from 'foldwise';

expectTypeOf(
  collect(
    ['a'],
    anyMatch((word) => word.length > 1),
  ),
).toEqualTypeOf<boolean>();
expectTypeOf(
  collect(
    ['a'],
    allMatch((word) => word.length > 1),
  ),
).toEqualTypeOf<boolean>();
expectTypeOf(
  collect(
    ['a'],
    noneMatch((word) => word.length > 1),
  ),
).toEqualTypeOf<boolean>();

// prettier-ignore
// @ts-expect-error -- a number has no length
collect([1], anyMatch((n) => n.length > 1));
