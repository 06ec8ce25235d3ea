import { expectTypeOf } from 'expect-type';
import { collect, first, head, last, onlyOne, tail } from 'foldwise';

expectTypeOf(collect(['a'], head(2))).toEqualTypeOf<string[]>();
expectTypeOf(collect(['a'], tail(2))).toEqualTypeOf<string[]>();
expectTypeOf(collect(['a'], first())).toEqualTypeOf<string | undefined>();
expectTypeOf(collect(['a'], last())).toEqualTypeOf<string | undefined>();
expectTypeOf(collect(['a'], onlyOne())).toEqualTypeOf<string>();
