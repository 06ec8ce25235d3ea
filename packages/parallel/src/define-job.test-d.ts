import { expectTypeOf } from 'expect-type';
import { counting, greatest, groupingBy, head, summing, teeing } from '@foldwise/collectors';
import { collectParallel, createPool, defineJob, type FileRange, readLines } from './index.js';

declare const url: string;
declare const ranges: FileRange[];
interface Sale {
  shop: string;
  price: number;
}

const lengths = defineJob({
  url,
  read: (range: FileRange) => readLines(range),
  collector: () => groupingBy((line: string) => line.length, counting()),
});
expectTypeOf(collectParallel(lengths, ranges)).toEqualTypeOf<Promise<Map<number, number>>>();
expectTypeOf(createPool().collect(lengths, ranges)).toEqualTypeOf<Promise<Map<number, number>>>();
// @ts-expect-error -- not the job's partitions
void collectParallel(lengths, ['a.txt']);
// @ts-expect-error -- the job takes no params
void collectParallel(lengths, ranges, { params: 1 });

const report = defineJob({
  url,
  async *read(shop: string, params: { top: number }) {
    yield { shop, price: params.top } as Sale;
  },
  collector: (params) =>
    teeing({
      total: summing((sale) => sale.price),
      top: greatest(params.top, (sale) => sale.price),
    }),
});
expectTypeOf(collectParallel(report, ['a'], { params: { top: 1 }, threads: 2 })).toEqualTypeOf<
  Promise<{ total: number; top: Sale[] }>
>();
// @ts-expect-error -- params are required
void collectParallel(report, ['a']);
// @ts-expect-error -- params are required
void createPool().collect(report, ['a'], {});
// @ts-expect-error -- not the job's params
void collectParallel(report, ['a'], { params: { top: '1' } });

const fetched = defineJob({
  url,
  read: async (page: number, params: { size: number }) => [page * params.size],
  collector: (params) => head(params.size),
});
expectTypeOf(collectParallel(fetched, [1], { params: { size: 2 } })).toEqualTypeOf<
  Promise<number[]>
>();

defineJob({
  url,
  read: (range: FileRange) => readLines(range),
  // @ts-expect-error -- the items are strings
  collector: () => summing((sale: Sale) => sale.price),
});
