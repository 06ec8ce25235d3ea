import { expectTypeOf } from 'expect-type';
import {
  annotating,
  type AnyCollector,
  approxQuantiles,
  binningByPeriod,
  collect,
  counting,
  countingBy,
  descending,
  first,
  groupingBy,
  groupingToRows,
  groupingWithSubtotals,
  mapping,
  maxBy,
  median,
  periodOf,
  quantiles,
  ranks,
  routingBy,
  summing,
  summingDecimal,
  teeing,
} from 'foldwise';

type Sale = { shop: string; year: number; amount: number; at: Date; paid: string | null };
declare const sales: Sale[];

expectTypeOf(
  collect(sales, groupingToRows({}, { total: summing((sale) => sale.amount) })),
).toEqualTypeOf<{ total: number }[]>();
expectTypeOf(
  collect(
    sales,
    groupingToRows({ shop: (sale) => sale.shop }, { n: counting() }, { sorted: true }),
  ),
).toEqualTypeOf<{ shop: string; n: number }[]>();
expectTypeOf(
  collect(
    sales,
    groupingWithSubtotals(
      { shop: (sale) => sale.shop, year: (sale) => sale.year },
      { best: maxBy((sale) => sale.amount), n: counting() },
    ),
  ),
).toEqualTypeOf<
  { level: number; shop?: string; year?: number; best: Sale | undefined; n: number }[]
>();

// Fields that are chosen at run time.
declare const chosen: string[];
const keys = Object.fromEntries(chosen.map((name) => [name, (sale: Sale) => sale.shop]));
const columns = Object.fromEntries(
  chosen.map((name) => [name, median((sale: Sale) => sale.amount)]),
);
expectTypeOf(collect(sales, groupingToRows(keys, columns))).toEqualTypeOf<
  Record<string, string | number | undefined>[]
>();
const [subtotal] = collect(sales, groupingWithSubtotals(keys, columns));
expectTypeOf(subtotal.level).toEqualTypeOf<number>();
expectTypeOf(subtotal.any).toEqualTypeOf<string | number | undefined>();
const [named] = collect(sales, groupingToRows(keys, { n: counting() }));
expectTypeOf(named.n).toEqualTypeOf<number>();
expectTypeOf(named.any).toEqualTypeOf<string>();

// Periods
const monthOf = periodOf('month', { timeZone: 'UTC' });
expectTypeOf(
  collect(
    sales,
    groupingToRows({ at: (sale) => monthOf(sale.at), paid: (sale) => monthOf(sale.paid) }, {}),
  ),
).toEqualTypeOf<{ at: string; paid: string | null }[]>();
expectTypeOf(collect(['2024-03-04'], countingBy(monthOf))).toEqualTypeOf<Map<string, number>>();
expectTypeOf(['2024-03-04'].map(monthOf)).toEqualTypeOf<string[]>();
expectTypeOf([new Date(), null].map(monthOf)).toEqualTypeOf<(string | null)[]>();
expectTypeOf(
  collect(
    sales,
    binningByPeriod((sale) => sale.paid, 'week'),
  ),
).toEqualTypeOf<{ period: string; result: Sale[] }[]>();
expectTypeOf(
  collect(
    sales,
    binningByPeriod((sale) => sale.at, 'day', undefined, { timeZone: 'UTC' }),
  ),
).toEqualTypeOf<{ period: string; result: Sale[] }[]>();
expectTypeOf(
  collect(
    sales,
    groupingBy(
      (sale) => sale.shop,
      binningByPeriod((sale) => sale.at, 'day', teeing({ total: summing((sale) => sale.amount) }), {
        from: 0,
      }),
    ),
  ),
).toEqualTypeOf<Map<string, { period: string; result: { total: number } }[]>>();
// @ts-expect-error -- there is no such unit
periodOf('days');
// @ts-expect-error -- with no downstream, a result is an array
binningByPeriod((sale: Sale) => sale.at, 'day') satisfies AnyCollector<Sale, { result: number }[]>;

// Ranks and shares
expectTypeOf(
  collect(
    sales,
    annotating(
      teeing({ total: summing((s) => s.amount), rank: ranks(descending((s) => s.amount)) }),
      (sale, shop, i) => ({ year: sale.year, share: sale.amount / shop.total, rank: shop.rank[i] }),
      { by: (sale) => sale.shop },
    ),
  ),
).toEqualTypeOf<{ year: number; share: number; rank: number }[]>();
expectTypeOf(
  collect(
    sales,
    annotating(first(), (_, earliest) => earliest),
  ),
).toEqualTypeOf<(Sale | undefined)[]>();
expectTypeOf(
  collect(
    sales,
    ranks((a, b) => a.year - b.year, { ties: 'dense' }),
  ),
).toEqualTypeOf<number[]>();

// Decimals and one quantile
expectTypeOf(
  collect(
    sales,
    teeing({
      sum: summingDecimal((sale) => sale.amount),
      text: summingDecimal((sale) => sale.paid, { as: 'string' }),
      p95: quantiles(0.95, (sale) => sale.amount),
      near: approxQuantiles(0.95, (sale) => sale.amount),
    }),
  ),
).toEqualTypeOf<{ sum: number; text: string; p95: number | undefined; near: number | undefined }>();
expectTypeOf(collect([1], quantiles(0.5))).toEqualTypeOf<number | undefined>();
expectTypeOf(collect([1], quantiles(JSON.parse('[0.5]')))?.[0]).toEqualTypeOf<number | undefined>();
expectTypeOf(collect(['1', 2], summingDecimal())).toEqualTypeOf<number>();
// @ts-expect-error -- a sale is no amount
collect(sales, summingDecimal());

// Variants
type Event = { type: 'sale'; amount: number } | { type: 'visit' | 'exit'; page: string };
declare const events: Event[];
expectTypeOf(
  collect(
    events,
    routingBy('type', {
      sale: summing((sale) => sale.amount),
      visit: mapping((visit) => visit.page),
      exit: counting(),
    }),
  ),
).toEqualTypeOf<{ sale: number; visit: string[]; exit: number }>();
// @ts-expect-error -- a branch is missing
collect(events, routingBy('type', { sale: counting(), visit: counting() }));
collect(
  events,
  // @ts-expect-error -- a visit has no amount
  routingBy('type', { sale: counting(), visit: summing((e) => e.amount), exit: counting() }),
);

declare const outcomes: ({ ok: true; value: number } | { ok: false; error: string })[];
expectTypeOf(
  collect(
    outcomes,
    routingBy('ok', { true: summing((o) => o.value), false: mapping((o) => o.error) }),
  ),
).toEqualTypeOf<{ true: number; false: string[] }>();

const stored = routingBy('type', {
  sale: summing((sale) => sale.amount),
  visit: counting(),
  exit: counting(),
}) satisfies AnyCollector<Event, unknown>;
expectTypeOf(stored(events).sale).toEqualTypeOf<number>();
