/**
 * Compute a running total
 *
 * `running` gives a collector's result after each item. With `last()` beside the sum, each total
 * comes with the item that led to it.
 *
 * @group time
 * @rank 20
 * @keywords cumulative sum, cumsum, account balance, prefix sums, scan, SUM OVER
 */
import { last, running, stream, summing, teeing } from 'foldwise';

const payments = [
  { what: 'salary', amount: 2400 },
  { what: 'rent', amount: -900 },
  { what: 'food', amount: -310 },
];

const balances = stream(payments)
  .gather(running(summing((payment) => payment.amount)))
  .toArray();
console.log(balances); // => [2400, 1500, 1190]

const firstLow = stream(payments)
  .gather(running(teeing({ payment: last(), balance: summing((payment) => payment.amount) })))
  .filter(({ balance }) => balance < 2000)
  .findFirst();
console.log(firstLow); // => { payment: { what: 'rent', amount: -900 }, balance: 1500 }
