import assert from 'node:assert/strict';
import { test } from 'node:test';
import { synonymsIn } from '../site/search/synonyms.js';
import { termsOf } from '../site/search/terms.js';
import { browserTest, visit } from './browser.js';

/** What a reader types, and the addresses of which one must be among the first three hits. */
const QUERIES: Record<string, RegExp> = {
  // SQL
  sql: /guide\/from-sql/,
  'GROUP BY': /#groupingtorows|guide\/from-sql/,
  having: /guide\/from-sql/,
  'order by limit': /#greatest|#least|guide\/from-sql/,
  'COUNT(DISTINCT x)': /#distinctcount/,
  'window functions': /guide\/from-sql/,
  avg: /#averaging$/,
  string_agg: /#joining/,
  row_number: /#limitedperkey|top-n-per-group/,
  // lodash
  lodash: /guide\/from-lodash-and-d3/,
  chunk: /#windowfixed/,
  '_.uniqBy': /#distinctby/,
  groupby: /#groupingby$/,
  keyBy: /#tomap|#toobject/,
  orderBy: /#sorting/,
  partition: /#partitioningby|split-by-predicate/,
  // pandas
  value_counts: /#countingby|count-by-key/,
  nlargest: /#greatest/,
  'df.describe()': /#summarizing/,
  'rolling mean': /#windowsliding|moving-average/,
  cumsum: /#running|running-total/,
  drop_duplicates: /#distinctby/,
  pivot_table: /recipes\/pivot/,
  // Plain English
  percentile: /#quantiles/,
  histogram: /#binning|recipes\/histogram/,
  unique: /#distinctby/,
  average: /#averaging$/,
  'top n per group': /top-n-per-group/,
  'sum by group': /#groupingtorows/,
  'how do I remove duplicates from an array': /#distinctby/,
  'count unique values': /#distinctcount/,
  'most common word': /most-frequent|#mode/,
  'biggest item': /#maxby/,
  'sort by multiple properties': /#comparing/,
  'standard deviation': /#summarizing/,
  'batches of 100': /#windowfixed|batches/,
  'huge csv': /guide\/files/,
  'random sample': /#samplingby/,
  'save a summary': /guide\/saving/,
  react: /guide\/results/,
  'custom collector': /guide\/custom-collector/,
  'null values': /rules.html#missing-values/,
  'how many times each value appears': /#countingby|count-by-key/,
  'second highest salary': /#greatest/,
  'join two tables': /from-sql.html#join/,
  'conversion rate': /reports.html#a-rate/,
  'latest per group': /recipes\/latest-per-key/,
  'last order of each customer': /recipes\/latest-per-key/,
  sunburst: /tree-for-a-sunburst/,
  'nest rows of a join': /nest-joined-rows/,
  'user sessions': /sessions-for-each-user/,
  'remove an item from a summary': /update-and-remove-items/,
  subtotals: /recipes\/subtotals|#groupingwithsubtotals|#subtotals/,
  'grand total': /recipes\/subtotals|#groupingwithsubtotals|#subtotals/,
  'weekly totals': /weekly-totals/,
  timezone: /weekly-totals|#time-zones|#periodof/,
  'rank with ties': /leaderboard-with-ties|#ranks/,
  'percent of group': /share-and-change|#annotating|#a-share/,
  'add up prices': /invoice-totals|#summingdecimal|#money/,
  'dynamic pivot': /pivot-chosen-at-run-time/,
  'each type of event': /summary-for-each-kind-of-event|#routingby/,
  'semicolon csv': /european-csv-export/,
  'csv upload': /csv-upload/,
  'skip invalid rows': /skip-bad-csv-rows/,
  'flush after a timeout': /write-events-in-batches|#batches-by-size/,
  'graceful shutdown': /write-events-in-batches/,
  'second result is empty': /#reading-a-source-twice/,
  'busiest hour': /busiest-hour-of-the-day/,
  'top 5 and other': /top-groups-and-other/,
  'cohort retention': /cohort-retention/,
  'export rows to csv': /#write-rows-as-csv/,
  'longest streak': /#groupruns/,
  installation: /getting-started.html#install/,
  // Half typed, and mistyped
  percen: /#quantiles/,
  histgram: /#binning|recipes\/histogram/,
};

browserTest('search has the right page among its first three hits', async (page) => {
  await visit(page, './');
  await page.getByRole('button', { name: 'Search' }).click();
  const hits = page.locator('.VPLocalSearchBox a.result');
  const misses = [];
  for (const [query, wanted] of Object.entries(QUERIES)) {
    await page.getByRole('searchbox').fill('');
    await hits.first().waitFor({ state: 'detached' });
    await page.getByRole('searchbox').fill(query);
    await hits.or(page.locator('.no-results')).first().waitFor();
    const found = await hits.evaluateAll((links) => links.map((a) => a.getAttribute('href')!));
    const firstThree = found.slice(0, 3);
    if (!firstThree.some((href) => wanted.test(href))) misses.push(`${query}: ${firstThree}`);
  }
  assert.deepEqual(misses, []);
});

test('the forms of a word have one term', () => {
  for (const forms of [
    'average averages averaging averaged',
    'sum sums summing SUM',
    'batch batches',
    'category categories',
    'summarise summarizing',
    'install installation',
    'aggregate aggregation aggregating',
    'month monthly',
  ]) {
    assert.equal(new Set(termsOf(forms, 'text')).size, 1, forms);
  }
});

test('the spellings of a name have a term in common', () => {
  for (const name of ['GROUP BY', 'groupBy', 'group_by', 'groupby', '_.groupBy()', 'groupingBy']) {
    assert.ok(termsOf(name).includes('~groupby'), name);
  }
});

test("a text's synonyms are those of its words in any form", () => {
  assert.deepEqual(synonymsIn('Averaging in batches'), ['mean', 'avg', 'chunk']);
});
