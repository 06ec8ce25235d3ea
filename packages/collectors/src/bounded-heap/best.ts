import { type Description, leaf } from '@foldwise/core/internal';
import type { Ranking } from '../orders/ordering.js';
import { itemOf, type Keyed } from '../orders/sort.js';
import { countSetting } from '../shapes.js';
import { keyedOf, storedKeyed, type StoredKeyed } from '../stored.js';
import { barred } from './barred.js';
import { enter, entering } from './contest.js';
import { Leaderboard } from './leaderboard.js';

/** The `n` items that rank first, best first. */
export function best<T>(n: number, ranking: Ranking<T>): Description<T, T[]> {
  const contest = leaf({
    shape: { factory: ranking.factory, settings: { n: countSetting(n), ...ranking.settings } },
    supplier: () => new Leaderboard(n, ranking),
    ...entering<T, Leaderboard<T>>(ranking),
    combiner: (left, right) => enterAll(ranking, left, right.sorted()),
    finisher: (board) => board.sorted().map(itemOf),
    codec: {
      encode: (board) => board.sorted().map(storedKeyed),
      decode: (data) => boardOf(n, ranking, (data as StoredKeyed<T>[]).map(keyedOf)),
    },
  });
  return barred(ranking, contest);
}

/** The state of `best` after these entries. */
export function boardOf<T>(n: number, ranking: Ranking<T>, entries: Keyed<T>[]): Leaderboard<T> {
  return enterAll(ranking, new Leaderboard(n, ranking), entries);
}

function enterAll<T>(
  ranking: Ranking<T>,
  board: Leaderboard<T>,
  entries: Keyed<T>[],
): Leaderboard<T> {
  for (const { key, item } of entries) enter(ranking, board, key, item);
  return board;
}
