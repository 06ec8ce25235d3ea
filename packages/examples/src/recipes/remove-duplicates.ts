/**
 * Remove duplicates, by one field or by several
 *
 * `distinctBy` keeps the first item of each key. To compare several fields, return them in an
 * array. `distinctCount` counts the unique keys, and keeps no items.
 *
 * @group lists
 * @rank 5
 * @keywords unique objects by id, uniqBy, uniqWith, drop_duplicates, SELECT DISTINCT
 */
import { collect, distinctBy } from 'foldwise';

const visits = [
  { user: 'Ada', page: '/' },
  { user: 'Ada', page: '/cart' },
  { user: 'Ada', page: '/' },
];

const byUser = collect(
  visits,
  distinctBy((visit) => visit.user),
);
console.log(byUser); // => [{ user: 'Ada', page: '/' }]

const byBoth = collect(
  visits,
  distinctBy((visit) => [visit.user, visit.page]),
);
console.log(byBoth); // => [{ user: 'Ada', page: '/' }, { user: 'Ada', page: '/cart' }]
