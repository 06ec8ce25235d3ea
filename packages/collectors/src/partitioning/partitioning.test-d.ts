import { expectTypeOf } from 'expect-type';
import {
  collect,
  counting,
  countingBy,
  descending,
  first,
  groupingBy,
  groupingBySorted,
  mapping,
  otherwise,
  partitioningBy,
  routing,
  type SortedMap,
  summing,
  teeing,
  toArray,
  toSet,
  when,
} from 'foldwise';
import { P } from 'ts-pattern';

type Sale = { type: 'sale'; shop: string; amount: number };
type Visit = { type: 'visit'; shop: string; page: string };
type Event = Sale | Visit;
declare const events: Event[];
declare const sales: Sale[];
declare function isSale(event: Event): event is Sale;

// Grouping
expectTypeOf(
  collect(
    sales,
    groupingBy((sale) => sale.shop),
  ),
).toEqualTypeOf<Map<string, Sale[]>>();
expectTypeOf(
  collect(
    events,
    groupingBy(
      (event) => event.shop,
      groupingBy((event) => event.type, toSet()),
    ),
  ),
).toEqualTypeOf<Map<string, Map<'sale' | 'visit', Set<Event>>>>();
expectTypeOf(
  collect(
    sales,
    groupingBy((sale) => ({ shop: sale.shop }), counting()),
  ),
).toEqualTypeOf<Map<{ shop: string }, number>>();
expectTypeOf(collect(['a'], countingBy())).toEqualTypeOf<Map<string, number>>();
expectTypeOf(
  collect(
    sales,
    countingBy((sale) => sale.amount),
  ),
).toEqualTypeOf<Map<number, number>>();

const sorted = collect(
  sales,
  groupingBySorted(
    (sale) => sale.shop,
    summing((sale) => sale.amount),
    (shop) => shop.length,
  ),
);
expectTypeOf(sorted).toEqualTypeOf<SortedMap<string, number>>();
expectTypeOf(sorted.floorEntry('a')).toEqualTypeOf<[string, number] | undefined>();
expectTypeOf(
  collect(
    sales,
    groupingBySorted((sale) => sale.amount, undefined, descending()),
  ),
).toEqualTypeOf<SortedMap<number, Sale[]>>();
// @ts-expect-error -- it is read-only
sorted.set('a', 1);

// A stored downstream of a wider item does not widen the key function's parameter.
const count = counting();
expectTypeOf(
  collect(
    sales,
    groupingBy((sale) => sale.amount, count),
  ),
).toEqualTypeOf<Map<number, number>>();

// Partitions
expectTypeOf(
  collect(
    sales,
    partitioningBy((sale) => sale.amount > 1),
  ),
).toEqualTypeOf<[Sale[], Sale[]]>();
expectTypeOf(collect(events, partitioningBy(isSale))).toEqualTypeOf<[Sale[], Visit[]]>();
expectTypeOf(collect(events, partitioningBy(isSale, first()))).toEqualTypeOf<
  [Event | undefined, Event | undefined]
>();
expectTypeOf(
  collect(
    events,
    partitioningBy(
      isSale,
      summing((sale) => sale.amount),
      mapping((visit) => visit.page),
    ),
  ),
).toEqualTypeOf<[number, string[]]>();
expectTypeOf(
  collect(
    sales,
    partitioningBy(
      (sale) => sale.amount > 1,
      mapping((sale) => sale.shop),
      toArray(),
    ),
  ),
).toEqualTypeOf<[string[], Sale[]]>();
// prettier-ignore
// @ts-expect-error -- a shared downstream gets visits too
collect(events, partitioningBy(isSale, summing((sale) => sale.amount)));

// Routing
expectTypeOf(
  collect(
    events,
    routing({
      large: when(
        { type: 'sale', amount: P.number.gt(9) },
        summing((sale) => sale.amount),
      ),
      pages: when(
        { type: 'visit' },
        mapping((visit) => visit.page),
      ),
      guarded: when(isSale, toArray()),
      tested: when(
        (event) => event.shop === 'north',
        mapping((event) => event.type, toSet()),
      ),
      rest: otherwise(toArray()),
    }),
  ),
).toEqualTypeOf<{
  large: number;
  pages: string[];
  guarded: Sale[];
  tested: Set<'sale' | 'visit'>;
  rest: Event[];
}>();
expectTypeOf(
  collect(
    [1, 'a'],
    routing({ texts: when(P.string, toArray()), numbers: when(P.number, summing()) }),
  ),
).toEqualTypeOf<{ texts: string[]; numbers: number }>();
expectTypeOf(
  collect(
    events,
    groupingBy(
      (event) => event.shop,
      routing({
        sales: when({ type: 'sale' }, teeing([counting(), first()])),
        rest: otherwise(counting()),
      }),
    ),
  ),
).toEqualTypeOf<Map<string, { sales: [number, Sale | undefined]; rest: number }>>();

const stored = routing({
  large: when((sale: Sale) => sale.amount > 9, toArray()),
  rest: otherwise(counting()),
});
expectTypeOf(collect(sales, stored)).toEqualTypeOf<{ large: Sale[]; rest: number }>();
// @ts-expect-error -- it takes sales alone
collect(events, stored);
// prettier-ignore
// @ts-expect-error -- a visit has no amount
collect(events, routing({ visits: when({ type: 'visit' }, summing((visit) => visit.amount)) }));
// @ts-expect-error -- no event is of this type
collect(events, routing({ refunds: when({ type: 'refund' }, counting()) }));
// @ts-expect-error -- a branch needs when or otherwise
collect(events, routing({ all: counting() }));
