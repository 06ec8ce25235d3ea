/**
 * Make a leaderboard with ties
 *
 * `ranks` gives each item's place, and `annotating` puts it on the item's row. Equal items share a
 * place, so the top three may be more than three. For 1, 1, 2 in the place of 1, 1, 3, give `ranks`
 * the option `ties: 'dense'`. Here are Seattle's hottest days.
 *
 * @group ranking
 * @rank 12
 * @keywords RANK, DENSE_RANK, rank on each row, position, standings, league table, top n with ties
 */
import { annotating, collect, descending, ranks } from 'foldwise';
import { days } from './data/weather.js';

const ranked = collect(
  days.filter((day) => day.city === 'Seattle'),
  annotating(ranks(descending((day) => day.high)), ({ date, high }, rank, i) => ({
    rank: rank[i],
    date,
    high,
  })),
);

console.log(ranked.filter((row) => row.rank <= 3).sort((a, b) => a.rank - b.rank));
// => [
//   { rank: 1, date: '2014-08-11', high: 35.6 },
//   { rank: 2, date: '2015-07-19', high: 35 },
//   { rank: 3, date: '2012-08-16', high: 34.4 },
//   { rank: 3, date: '2014-07-01', high: 34.4 },
//   { rank: 3, date: '2015-07-30', high: 34.4 },
//   { rank: 3, date: '2015-07-31', high: 34.4 },
// ]
