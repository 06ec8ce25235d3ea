/**
 * Give each row its share of its group, and its change from the row before
 *
 * `annotating` collects each group, and then hands every item its group's result and its index in
 * that group. With the group's amounts in that result, the row before is at `i - 1`. The rows keep
 * their order, so sort them first if they are not in order of time.
 *
 * @group reports
 * @rank 26
 * @keywords percent of group total, month over month, growth, LAG, OVER PARTITION BY, window function, groupby transform, add a column
 */
import { annotating, collect, mapping, summing, teeing } from 'foldwise';

const sales = [
  { shop: 'north', month: 1, amount: 30 },
  { shop: 'south', month: 1, amount: 15 },
  { shop: 'north', month: 2, amount: 50 },
  { shop: 'south', month: 2, amount: 5 },
];

const rows = collect(
  sales,
  annotating(
    teeing({ total: summing((sale) => sale.amount), amounts: mapping((sale) => sale.amount) }),
    (sale, shop, i) => ({
      ...sale,
      share: sale.amount / shop.total,
      change: i === 0 ? null : sale.amount - shop.amounts[i - 1],
    }),
    { by: (sale) => sale.shop },
  ),
);

console.log(rows);
// => [
//   { shop: 'north', month: 1, amount: 30, share: 0.375, change: null },
//   { shop: 'south', month: 1, amount: 15, share: 0.75, change: null },
//   { shop: 'north', month: 2, amount: 50, share: 0.625, change: 20 },
//   { shop: 'south', month: 2, amount: 5, share: 0.25, change: -10 },
// ]
