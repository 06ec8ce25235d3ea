import { expectTypeOf } from 'expect-type';
import { type Accumulation, collect, counting, groupingBy, summing } from 'foldwise';
import { merging, resume, saving } from 'foldwise/saved';

interface Sale {
  shop: string;
  amount: number;
}
declare const sales: Sale[];
declare const texts: string[];

const report = groupingBy(
  (sale: Sale) => sale.shop,
  summing((sale) => sale.amount),
);

expectTypeOf(collect(sales, saving('id', report))).toEqualTypeOf<string>();
expectTypeOf(collect(texts, merging('id', report))).toEqualTypeOf<Map<string, number>>();
expectTypeOf(collect(texts, merging('id', saving('id', report)))).toEqualTypeOf<string>();
expectTypeOf(collect(texts, merging('id', counting()))).toEqualTypeOf<number>();

// The item's type flows in through `saving`.
expectTypeOf(
  collect(
    sales,
    groupingBy(
      (sale) => sale.shop,
      saving(
        'id',
        summing((sale) => sale.amount),
      ),
    ),
  ),
).toEqualTypeOf<Map<string, string>>();

const live = resume('id', report, localStorage.getItem('sales'));
expectTypeOf(live).toExtend<Accumulation<Sale, Map<string, number>>>();
expectTypeOf(live.save()).toEqualTypeOf<string>();

// @ts-expect-error -- it takes texts, and not items
collect(sales, merging('id', report));
// @ts-expect-error -- it takes items, and not texts
collect(texts, saving('id', report));
// @ts-expect-error -- the id comes first
saving(report);
