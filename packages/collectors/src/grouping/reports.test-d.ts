import { expectTypeOf } from 'expect-type';
import {
  type AnyCollector,
  averagingWeighted,
  binning,
  collect,
  collectingAndThen,
  counting,
  greatest,
  groupingBy,
  groupingByEach,
  groupingToObject,
  groupingToRows,
  head,
  mapping,
  maxBy,
  summing,
  teeing,
} from 'foldwise';

type Status = 'open' | 'paid';
type Sale = { shop: string; year: number; amount: number; status: Status; tags?: string[] };
declare const sales: Sale[];

expectTypeOf(
  collect(
    sales,
    groupingToRows(
      { shop: (sale) => sale.shop, year: (sale) => sale.year },
      {
        orders: counting(),
        best: maxBy((sale) => sale.amount),
        paid: groupingToObject(
          (sale) => sale.shop,
          summing((sale) => sale.amount),
        ),
      },
    ),
  ),
).toEqualTypeOf<
  {
    shop: string;
    year: number;
    orders: number;
    best: Sale | undefined;
    paid: Record<string, number>;
  }[]
>();

// ORDER BY and LIMIT: a collector is a function of its items.
expectTypeOf(
  collect(
    sales,
    collectingAndThen(
      groupingToRows({ shop: (sale) => sale.shop }, { total: summing((sale) => sale.amount) }),
      greatest(3, (row) => row.total),
    ),
  ),
).toEqualTypeOf<{ shop: string; total: number }[]>();

// `satisfies` states the item's type once, and keeps the result's.
const report = teeing({
  worst: maxBy((sale) => sale.amount),
  some: head(3),
  shops: groupingToRows({ shop: (sale) => sale.shop }, { orders: counting() }),
}) satisfies AnyCollector<Sale, unknown>;
expectTypeOf(collect(sales, report)).toEqualTypeOf<{
  worst: Sale | undefined;
  some: Sale[];
  shops: { shop: string; orders: number }[];
}>();
// @ts-expect-error -- the items are not sales
collect([1], report);

// One annotated key does as well.
const stored = groupingToRows(
  { shop: (sale: Sale) => sale.shop },
  { total: summing((sale) => sale.amount) },
);
expectTypeOf(stored(sales)).toEqualTypeOf<{ shop: string; total: number }[]>();
// @ts-expect-error -- sales are not numbers
collect(sales, groupingToRows({ shop: (sale) => sale.shop }, { total: summing() }));

expectTypeOf(
  collect(
    sales,
    groupingToObject((sale) => sale.shop),
  ),
).toEqualTypeOf<Record<string, Sale[]>>();
expectTypeOf(
  collect(
    sales,
    groupingToObject((sale) => sale.status, counting(), { include: ['open'] }),
  ),
).toEqualTypeOf<{ open?: number; paid?: number }>();
collect(
  sales,
  // @ts-expect-error -- an array is no key of an object
  groupingToObject((sale) => [sale.shop]),
);

expectTypeOf(
  collect(
    sales,
    groupingBy((sale) => sale.status, counting(), { include: ['paid'] }),
  ),
).toEqualTypeOf<Map<Status, number>>();
expectTypeOf(
  collect(
    sales,
    groupingBy((sale) => sale.year, undefined, { include: new Set([2024]) }),
  ),
).toEqualTypeOf<Map<number, Sale[]>>();
expectTypeOf(
  collect(
    sales,
    groupingBy((sale) => sale.shop, head(1), { include: ['north'] as const }),
  ),
).toEqualTypeOf<Map<string, Sale[]>>();
collect(
  sales,
  // @ts-expect-error -- a string is not a list of keys
  groupingBy((sale) => sale.shop, counting(), { include: 'north' }),
);
collect(
  sales,
  // @ts-expect-error -- the keys are numbers
  groupingBy((sale) => sale.year, counting(), { include: ['2024'] }),
);

expectTypeOf(
  collect(
    sales,
    groupingByEach((sale) => sale.tags),
  ),
).toEqualTypeOf<Map<string, Sale[]>>();
expectTypeOf(
  collect(
    sales,
    groupingByEach(
      (sale) => new Set([sale.year]),
      mapping((sale) => sale.shop),
    ),
  ),
).toEqualTypeOf<Map<number, string[]>>();
collect(
  sales,
  // @ts-expect-error -- a string is not a list of keys
  groupingByEach((sale) => sale.shop),
);

expectTypeOf(
  collect(
    sales,
    binning((sale) => sale.amount, [0, 10]),
  ),
).toEqualTypeOf<{ from: number; to: number; result: Sale[] }[]>();
expectTypeOf(
  collect(
    sales,
    binning(
      (sale) => sale.year,
      { width: 10 },
      averagingWeighted(
        (sale) => sale.amount,
        (sale) => sale.tags?.length,
      ),
    ),
  ),
).toEqualTypeOf<{ from: number; to: number; result: number | undefined }[]>();

// The types that name a mistake leave right calls as they are.
function total<N extends number>(numbers: N[]): number {
  return collect(numbers, summing());
}
expectTypeOf(total([1])).toEqualTypeOf<number>();
const untyped = collect(sales, JSON.parse('null'));
expectTypeOf(untyped as Map<string, number>).toEqualTypeOf<Map<string, number>>();
// @ts-expect-error -- nothing is known of the result
untyped.toString();

// Included keys that are known only as strings widen the key, and any key may have them.
const statuses = ['open', 'paid'];
expectTypeOf(
  collect(
    sales,
    groupingBy((sale) => sale.status, counting(), { include: statuses }),
  ),
).toEqualTypeOf<Map<string, number>>();
function countsOf<K>(items: K[], include: K[]): Map<K, number> {
  return collect(
    items,
    groupingBy((item) => item, counting(), { include }),
  );
}
expectTypeOf(countsOf([new Date()], [])).toEqualTypeOf<Map<Date, number>>();
