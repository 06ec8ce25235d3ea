import { expectTypeOf } from 'expect-type';
import { counting, groupingBy, mapping, stream, teeing, toSet } from 'foldwise';

const words = stream(['ant', null]).filter((word): word is string => word !== null);

expectTypeOf(words.toArray()).toEqualTypeOf<string[]>();
expectTypeOf(
  words
    .map((word) => word.length)
    .distinct()
    .sorted((a, b) => b - a)
    .limit(2)
    .findFirst(),
).toEqualTypeOf<number | undefined>();
expectTypeOf(
  words
    .flatMap((word) => new Set(word))
    .pairMap((a, b) => a < b)
    .toArray(),
).toEqualTypeOf<boolean[]>();
expectTypeOf(words.collect(toSet())).toEqualTypeOf<Set<string>>();
expectTypeOf(
  words.collect(
    groupingBy(
      (word) => word.length,
      teeing({ count: counting(), initials: mapping((word) => word[0]) }),
    ),
  ),
).toEqualTypeOf<Map<number, { count: number; initials: string[] }>>();
expectTypeOf(words.reduce((a, b) => a + b)).toEqualTypeOf<string | undefined>();
expectTypeOf(words.reduce(0, (length, word) => length + word.length)).toEqualTypeOf<number>();
expectTypeOf(words.max((word) => word.length)).toEqualTypeOf<string | undefined>();

// @ts-expect-error -- a promise is not iterable
stream(Promise.resolve([1]));
// @ts-expect-error -- words are not numbers
words.collect(mapping((n: number) => n + 1));
