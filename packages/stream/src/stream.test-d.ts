import { expectTypeOf } from 'expect-type';
import {
  type AsyncStream,
  counting,
  groupingBy,
  mapping,
  running,
  type Stream,
  stream,
  streamAsync,
  summing,
  teeing,
  toSet,
  windowBy,
  windowFixed,
  windowSliding,
} from 'foldwise';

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

expectTypeOf([...words.gather(windowFixed(2))]).toEqualTypeOf<string[][]>();
expectTypeOf(
  words
    .gather(
      windowBy(
        (word) => word[0],
        summing((word) => word.length),
      ),
    )
    .gather(
      windowSliding(
        2,
        mapping(([, letters]) => letters),
      ),
    )
    .gather(running(summing((pair) => pair.length))),
).toEqualTypeOf<Stream<number>>();
expectTypeOf(words).toExtend<Stream<string | null>>();
// @ts-expect-error -- a collector is no gatherer
words.gather(counting());

declare const lines: AsyncIterable<string | null>;
declare const chunks: ReadableStream<Uint8Array>;
const later = streamAsync(lines).filter((line): line is string => line !== null);

expectTypeOf(streamAsync(chunks)).toEqualTypeOf<AsyncStream<Uint8Array>>();
expectTypeOf(streamAsync([Promise.resolve(1)])).toEqualTypeOf<AsyncStream<number>>();
expectTypeOf(later.gather(windowBy((line) => line.length, counting())).findFirst()).toEqualTypeOf<
  Promise<[number, number] | undefined>
>();
expectTypeOf(later.collect(groupingBy((line) => line.length))).toEqualTypeOf<
  Promise<Map<number, string[]>>
>();
expectTypeOf(later.reduce(0, (n, line) => n + line.length)).toEqualTypeOf<Promise<number>>();
for await (const batch of later.gather(windowFixed(2)))
  expectTypeOf(batch).toEqualTypeOf<string[]>();
expectTypeOf(later.batch(2, { maxWait: 50 })).toEqualTypeOf<AsyncStream<string[]>>();
expectTypeOf(stream([1]).batch(2)).toEqualTypeOf<Stream<number[]>>();
// @ts-expect-error -- a sync stream cannot wait
stream([1]).batch(2, { maxWait: 50 });
// Both kinds have the same methods.
expectTypeOf<keyof AsyncStream<0> & string>().toEqualTypeOf<keyof Stream<0> & string>();
// `stream` has one signature, so it can be a callback.
expectTypeOf([[1], [2]].map(stream)).toEqualTypeOf<Stream<number>[]>();
// @ts-expect-error -- a test is never awaited
later.filter(async () => true);
