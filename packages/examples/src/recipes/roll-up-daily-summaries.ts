/**
 * Roll daily summaries up into a month
 *
 * A month's p95 and distinct users cannot be worked out from those of its days. So save each day's
 * state as a text, in a file or a database, and merge the texts. The result is that of one pass
 * over the whole month.
 *
 * @group large-data
 * @rank 30
 * @keywords incremental aggregation, rollup, monthly active users, persist, serialize, store,
 * combine percentiles, add today to yesterday
 */
import { approxDistinctCount, approxQuantiles, collect, counting, teeing } from 'foldwise';
import { merging, saving } from 'foldwise/saved';

const logs = Array.from({ length: 30 }, (_, day) =>
  Array.from({ length: 1000 }, (_, i) => ({ user: `user-${100 * day + i}`, ms: day + (i % 100) })),
);
type Request = (typeof logs)[0][0];

const report = teeing({
  requests: counting(),
  p95: approxQuantiles([0.95], (request: Request) => request.ms),
  users: approxDistinctCount((request: Request) => request.user),
});

const texts = logs.map((log) => collect(log, saving('traffic/1', report)));
const month = collect(texts, merging('traffic/1', report));

console.log(month); // => { requests: 30000, p95: [112], users: 3917 }
