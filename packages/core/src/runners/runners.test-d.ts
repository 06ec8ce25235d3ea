import type { Readable } from 'node:stream';
import type { ReadableStream as NodeWebStream } from 'node:stream/web';
import { expectTypeOf } from 'expect-type';
import { accumulate, collect, collectAsync, collectPartitions, configure } from '@foldwise/core';
import type { Accumulation, CallableCollector } from '@foldwise/core';

declare function list<T>(): CallableCollector<T, T[]>;
declare const sum: CallableCollector<number, number>;
declare const words: AsyncGenerator<string>;
declare const web: ReadableStream<string>;
declare const webWithNoIterator: Pick<ReadableStream<string>, 'getReader' | 'pipeTo'>;
declare const nodeWeb: NodeWebStream<string>;
declare const node: Readable;
declare const signal: AbortSignal | undefined;

// The item's type flows from the source into the collector.
expectTypeOf(collect([1], list())).toEqualTypeOf<number[]>();
expectTypeOf(collect('abc', list())).toEqualTypeOf<string[]>();
expectTypeOf(collect(new Map([['a', 1]]), list())).toEqualTypeOf<[string, number][]>();
expectTypeOf(collect(new Float64Array(1), sum)).toEqualTypeOf<number>();

expectTypeOf(collectAsync(words, list(), { signal })).toEqualTypeOf<Promise<string[]>>();
expectTypeOf(collectAsync(web, list())).toEqualTypeOf<Promise<string[]>>();
expectTypeOf(collectAsync(webWithNoIterator, list())).toEqualTypeOf<Promise<string[]>>();
expectTypeOf(collectAsync(nodeWeb, list())).toEqualTypeOf<Promise<string[]>>();
expectTypeOf(collectAsync(node, sum)).toEqualTypeOf<Promise<number>>();
expectTypeOf(collectAsync([1], list())).toEqualTypeOf<Promise<number[]>>();
expectTypeOf(collectAsync([Promise.resolve(1)], list())).toEqualTypeOf<Promise<number[]>>();

expectTypeOf(collectPartitions([[1], [2]], list())).toEqualTypeOf<Promise<number[]>>();
expectTypeOf(collectPartitions([words, web, ['a']], list())).toEqualTypeOf<Promise<string[]>>();
expectTypeOf(collectPartitions([[[1]], [[2]]], list())).toEqualTypeOf<Promise<number[][]>>();
declare const pages: Generator<Promise<string>[]>;
expectTypeOf(collectPartitions(pages, list())).toEqualTypeOf<Promise<string[]>>();
declare const byShop: Map<string, Date[]>;
expectTypeOf(collectPartitions(byShop.values(), list())).toEqualTypeOf<Promise<Date[]>>();

const live = accumulate(list<string>());
expectTypeOf(live).toEqualTypeOf<Accumulation<string, string[]>>();

// @ts-expect-error -- the items are not numbers
collect(['a'], sum);
// @ts-expect-error -- some items are not numbers
collect([1, null], sum);
// @ts-expect-error -- an async source needs collectAsync
collect(words, list());
// @ts-expect-error -- the factory is not called
collect([1], list);
// @ts-expect-error -- the items are not numbers
collectAsync(words, sum);
// @ts-expect-error -- the chunks are not numbers
collectAsync(web, sum);
// @ts-expect-error -- a promise must be awaited first
collectAsync(Promise.resolve([1]), sum);
// @ts-expect-error -- these are items, not sources
collectPartitions([1, 2], sum);
// @ts-expect-error -- there is no such option
collectPartitions([[1]], sum, { threads: 2 });
// @ts-expect-error -- the item is not a string
live.add(1);
// @ts-expect-error -- done is read-only
live.done = true;
// @ts-expect-error -- compile is a boolean
configure({ compile: 'no' });
