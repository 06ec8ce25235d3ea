import { expectTypeOf } from 'expect-type';
import {
  collect,
  collectingAndThen,
  counting,
  distinctBy,
  filtering,
  first,
  flatMapping,
  mapping,
  matching,
  pairMapping,
  sorting,
  summing,
  toArray,
  toSet,
  unordered,
} from 'foldwise';
import { P } from 'ts-pattern';

type Sale = { type: 'sale'; amount: number; tags: string[] };
type Event = Sale | { type: 'visit' };
declare const events: Event[];
declare const sales: Sale[];
declare function isSale(event: Event): event is Sale;

// The item's type flows through to a downstream that has no callback of its own.
expectTypeOf(
  collect(
    sales,
    mapping((sale) => sale.amount, toArray()),
  ),
).toEqualTypeOf<number[]>();
expectTypeOf(
  collect(
    sales,
    mapping((sale) => sale.amount),
  ),
).toEqualTypeOf<number[]>();
expectTypeOf(
  collect(
    sales,
    mapping((sale) => sale.amount, summing()),
  ),
).toEqualTypeOf<number>();
expectTypeOf(
  collect(
    sales,
    flatMapping((sale) => sale.tags),
  ),
).toEqualTypeOf<string[]>();
expectTypeOf(
  collect(
    sales,
    flatMapping(
      (sale) => new Set(sale.tags),
      mapping((tag) => tag.length, toSet()),
    ),
  ),
).toEqualTypeOf<Set<number>>();

const lengths = mapping((text: string) => text.length);
expectTypeOf(
  collect(
    sales,
    mapping((sale) => sale.tags.join(), lengths),
  ),
).toEqualTypeOf<number[]>();

// Guards and patterns narrow; a plain test leaves the downstream typed.
expectTypeOf(collect(events, filtering(isSale))).toEqualTypeOf<Sale[]>();
expectTypeOf(
  collect(
    events,
    filtering(
      isSale,
      mapping((sale) => sale.amount),
    ),
  ),
).toEqualTypeOf<number[]>();
expectTypeOf(
  collect(
    [1, null],
    filtering((n): n is number => n !== null, first()),
  ),
).toEqualTypeOf<number | undefined>();
expectTypeOf(
  collect(
    sales,
    filtering(
      (sale) => sale.amount > 1,
      mapping((sale) => sale.tags),
    ),
  ),
).toEqualTypeOf<string[][]>();
expectTypeOf(collect(events, matching({ type: 'sale' }))).toEqualTypeOf<Sale[]>();
expectTypeOf(
  collect(
    events,
    matching(
      { type: 'sale' },
      mapping((sale) => sale.amount),
    ),
  ),
).toEqualTypeOf<number[]>();
expectTypeOf(collect([1, 'a'], matching(P.string, toSet()))).toEqualTypeOf<Set<string>>();

expectTypeOf(
  collect(
    sales,
    collectingAndThen(toArray(), (all) => all[0].tags),
  ),
).toEqualTypeOf<string[]>();
expectTypeOf(
  collect(
    sales,
    collectingAndThen(
      mapping((sale) => sale.amount),
      (all) => all[0],
    ),
  ),
).toEqualTypeOf<number>();
expectTypeOf(
  collect(
    sales,
    sorting((sale) => sale.amount, first()),
  ),
).toEqualTypeOf<Sale | undefined>();
expectTypeOf(
  collect(
    sales,
    distinctBy((sale) => sale.tags),
  ),
).toEqualTypeOf<Sale[]>();
expectTypeOf(collect([1], distinctBy(undefined, counting()))).toEqualTypeOf<number>();
expectTypeOf(
  collect(
    sales,
    pairMapping((a, b) => b.amount > a.amount),
  ),
).toEqualTypeOf<boolean[]>();
expectTypeOf(
  collect(
    sales,
    pairMapping((a, b) => b.amount - a.amount, toSet()),
  ),
).toEqualTypeOf<Set<number>>();
expectTypeOf(collect(sales, unordered(toSet()))).toEqualTypeOf<Set<Sale>>();

// prettier-ignore
// @ts-expect-error -- tags are not numbers
collect(sales, mapping((sale) => sale.tags, summing()));
// prettier-ignore
// @ts-expect-error -- a number is not iterable
collect(sales, flatMapping((sale) => sale.amount));
// prettier-ignore
// @ts-expect-error -- callbacks get no index
collect(sales, mapping((sale: Sale, index: number) => sale.amount + index));
// prettier-ignore
// @ts-expect-error -- a promise is no answer
collect(sales, filtering(async (sale) => sale.amount > 1));
// @ts-expect-error -- no event is of this type
collect(events, matching({ type: 'refund' }));

// A stored downstream of a wider item leaves the test typed.
const count = counting();
expectTypeOf(
  collect(
    sales,
    filtering((sale) => sale.amount > 1, count),
  ),
).toEqualTypeOf<number>();
