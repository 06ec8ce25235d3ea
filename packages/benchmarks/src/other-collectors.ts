import * as f from 'foldwise';
import { makeRows } from './rows.js';

/**
 * Runs many collectors over several shapes of item, on both paths. A library of closures is fast
 * only until a program uses it for a second thing, so every timing comes after this.
 */
export function runOtherCollectors(): void {
  const rows = makeRows(20_000);
  const shapes = [
    rows.map((row) => ({ name: row.region, size: row.shop, when: new Date(row.shop) })),
    rows.map((row) => ({ when: row.id, name: row.category, size: row.amount })),
    rows.map((row) => ({
      size: row.id % 9 === 0 ? null : row.score,
      when: row.customer,
      name: row.shop % 7,
    })),
    rows.map((row) => ({
      row,
      name: row.amount > 9,
      when: [row.category, row.shop % 3],
      size: -row.id,
    })),
    rows.map((row) => ({ name: row.score, row, size: row.id, when: row.shop > 9 })),
  ];
  for (const compile of [false, true]) {
    f.configure({ compile });
    for (const items of shapes) summarize(items);
  }
}

interface Item {
  readonly name: f.SortKey;
  readonly when: f.SortKey;
  readonly size: f.Numeric;
}

function summarize(items: Item[]): void {
  f.collect(
    items,
    f.groupingBy(
      (item) => item.name,
      f.teeing([f.counting(), f.first(), f.summing((item) => item.size)]),
    ),
  );
  f.collect(
    items,
    f.groupingBy(
      (item) => item.when,
      f.least(2, (item) => item.name),
    ),
  );
  f.collect(
    items,
    f.countingBy((item) => ({ name: item.name })),
  );
  f.collect(
    items,
    f.greatest(
      20,
      f.comparing(
        (item) => item.name,
        (item) => item.size,
      ),
    ),
  );
  f.collect(
    items,
    f.least(20, (a, b) => Number(a.size) - Number(b.size)),
  );
  f.collect(
    items,
    f.teeing({ low: f.minOf((item) => item.size), last: f.maxBy((item) => item.when) }),
  );
  f.collect(
    items,
    f.partitioningBy(
      (item) => Number(item.size) > 5,
      f.mapping((item) => item.size),
      f.head(5),
    ),
  );
  f.collect(
    items,
    f.filtering(
      (item) => item.size !== null,
      f.summarizing((item) => item.size),
    ),
  );
  f.collect(
    items,
    f.limitedPerKey((item) => item.name, 2, { keep: 'last' }),
  );
  f.collect(
    items,
    f.limitedMatch((item) => item.size !== 0, 2, { keep: 'least', by: (item) => item.when }),
  );
  f.stream(items)
    .skip(5)
    .map((item) => item.name)
    .distinct()
    .toArray();
  f.stream(items)
    .gather(
      f.windowSliding(
        2,
        f.maxOf((item) => item.size),
      ),
    )
    .gather(f.windowFixed(3))
    .count();
  f.collect(items, f.gathering(f.windowFixed(9, f.last()), f.gathering(f.windowSliding(2))));
}
